import fc from 'fast-check';
import { makeFigure } from '../../src/core/binding/build.js';
import { toGraph } from '../../src/core/io/formats/objects.js';
import { FITTED, zoomedAbout } from '../../src/core/primitives/camera.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { labelGraphics } from '../../src/core/guides/labels/index.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { textWidth } from '../../src/core/text/metrics.js';
import { withMove } from '../../src/view/pointer/moved.js';
import { carryOver, fitStabilizer } from '../../src/view/camera/steady.js';
import { sketch } from './sketch.js';

const KINDS = ['circos', 'arc', 'parallel', 'hive', 'matrix'];
const nameOf = (group) => `Group name ${String.fromCharCode(65 + group)}`;

function figureOf(kind, sizes) {
  const nodes = sizes
    .flatMap((size, group) => Array(size).fill(nameOf(group)))
    .map((team, node) => ({ id: `node ${node}`, team }));
  const edges = nodes.map(({ id }, node) => ({ source: id, target: nodes[node >> 1].id }));
  const layout = { kind, groupBy: { attribute: 'team' } };
  return makeFigure(toGraph({ nodes, edges }), { layout });
}

function grouped(kind, sizes, width = 800) {
  return directResolver().scene(figureOf(kind, sizes), { width, height: 560 }, LIGHT);
}

/** Each text with its corners on screen, measured from the mark alone. */
function texts(scene, camera = FITTED) {
  const marks = labelGraphics(scene, camera).filter(({ tag }) => tag === 'text');
  return marks.map(({ attributes, children }) => {
    const { x, y, 'font-size': size, 'text-anchor': anchor, transform = '0 0 0' } = attributes;
    const lines = children.map((child) => child.children?.[0] ?? child);
    const isBold = attributes['font-weight'] === 'bold';
    const width = Math.max(...lines.map((line) => textWidth(line, size, isBold)));
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const [top, bottom] = [y - 0.75 * size, (children.at(-1).attributes?.y ?? y) + 0.15 * size];
    const [degrees, cx, cy] = transform.match(/[-\d.]+/g).map(Number);
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
    const turn = (a, b) => [
      cx + (a - cx) * cos - (b - cy) * sin,
      cy + (a - cx) * sin + (b - cy) * cos,
    ];
    const corners = [
      turn(left, top),
      turn(left + width, top),
      turn(left + width, bottom),
      turn(left, bottom),
    ];
    const centre = turn(left + width / 2, (top + bottom) / 2);
    return {
      text: lines.join(' '),
      size,
      degrees,
      corners,
      centre,
      sides: [
        [cos, sin],
        [-sin, cos],
      ],
    };
  });
}

function meet(a, b) {
  return [...a.sides, ...b.sides].every(([dx, dy]) => {
    const [p, q] = [a, b].map(({ corners }) => corners.map(([x, y]) => x * dx + y * dy));
    return Math.min(...p) < Math.max(...q) && Math.min(...q) < Math.max(...p);
  });
}

function faults({ plot }, all) {
  const isOutside = ([x, y]) =>
    x < plot.x || y < plot.y || x > plot.x + plot.width || y > plot.y + plot.height;
  const isFaulty = (a) =>
    Math.abs(a.degrees) > 90 || a.corners.some(isOutside) || all.some((b) => a !== b && meet(a, b));
  return all.filter(isFaulty).map(({ text }) => text);
}

const starting = (prefix, all) => all.filter(({ text }) => text.startsWith(prefix));

describe('the names of groups', () => {
  const uneven = [70, 5, 5, 5, 5, 5, 5];

  it.each(KINDS)('are all shown, upright and clear, for uneven groups (%s)', (kind) => {
    const sizes = kind === 'hive' ? uneven.slice(0, 3) : uneven;
    const scene = grouped(kind, sizes);
    const all = texts(scene);
    expect(faults(scene, all)).toEqual([]);
    expect(starting('Group', all)).toHaveLength(sizes.length * (kind === 'matrix' ? 2 : 1));
  });

  it.each(['circos', 'arc'])('are centred on their group (%s)', (kind) => {
    const scene = grouped(kind, uneven);
    const { fit } = scene;
    const { xy } = scene.nodes;
    const all = texts(scene);
    const place = ([x, y]) =>
      kind === 'arc' ? x : 200 * Math.atan2(y - fit.offsetY, x - fit.offsetX);
    for (let group = 1; group < uneven.length; group++) {
      const middle = 70 + 5 * group - 3;
      const [{ centre }] = starting(nameOf(group), all);
      expect(Math.abs(place(centre) - place([xy[2 * middle], xy[2 * middle + 1]]))).toBeLessThan(1);
    }
  });

  it.each(KINDS)('are placed for one node and for two (%s)', (kind) => {
    for (const sizes of [[1], [2], [1, 1]]) {
      const scene = grouped(kind, sizes);
      expect(faults(scene, texts(scene))).toEqual([]);
      expect(starting('Group', texts(scene)).length).toBeGreaterThanOrEqual(sizes.length);
      expect(JSON.stringify(labelGraphics(scene, FITTED))).not.toMatch(/NaN|Infinity/);
    }
  });

  it('never meet other text, stand on their heads or leave the plot', () => {
    const property = fc.property(
      fc.constantFrom(...KINDS),
      fc.array(fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 80 })), {
        minLength: 1,
        maxLength: 10,
      }),
      fc.integer({ min: 450, max: 1100 }),
      (kind, sizes, width) => {
        const scene = grouped(kind, kind === 'hive' ? sizes.slice(0, 3) : sizes, width);
        const all = texts(scene);
        expect(faults(scene, all)).toEqual([]);
        expect(starting('Group', all).length).toBeGreaterThan(0);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('labels that follow a layout', () => {
  it('keep off the edges between two parallel axes', () => {
    const scene = grouped('parallel', [8, 8]);
    const labels = starting('node', texts(scene));
    const between = labels.filter(
      ({ centre: [x] }) => x > scene.nodes.xy[0] && x < scene.nodes.xy[2 * 8],
    );
    expect(labels).toHaveLength(16);
    expect(between).toEqual([]);
  });

  it('run along the radius of a circos, and all have room', () => {
    const scene = grouped('circos', [20, 20]);
    const labels = starting('node', texts(scene));
    expect(labels).toHaveLength(40);
    for (const { centre, sides } of labels) {
      const [x, y] = [centre[0] - scene.fit.offsetX, centre[1] - scene.fit.offsetY];
      expect(Math.abs(x * sides[1][0] + y * sides[1][1])).toBeLessThan(1);
    }
  });

  it('shrink, then thin out, and return on zoom', () => {
    const shrunk = starting('node', texts(grouped('arc', [90])));
    expect(shrunk).toHaveLength(90);
    expect(shrunk[0].size).toBeLessThan(11);
    const scene = grouped('arc', [300]);
    expect(starting('node', texts(scene)).length).toBeLessThan(150);
    const close = zoomedAbout(FITTED, 6, { x: 400, y: scene.nodes.xy[1] });
    const shown = starting('node', texts(scene, close)).map(({ text }) => Number(text.slice(5)));
    expect(Math.max(...shown) - Math.min(...shown) + 1).toBe(shown.length);
  });
});

const placed = (placement, fit = {}) => {
  const scene = sketch({ at: [] });
  return {
    ...scene,
    fit: { ...scene.fit, ...fit },
    placement: { xy: scene.nodes.xy, ...placement },
  };
};

describe('notes', () => {
  const note = { text: 'Anchored', at: [300, -200], ha: 'right', va: 'top', rotation: 0 };

  it('have the named sides on their point', () => {
    const [{ corners }] = texts(placed({ notes: [note] }));
    expect(corners[1][0]).toBeCloseTo(300);
    expect(Math.abs(corners[1][1] - 201)).toBeLessThan(1);
  });

  it('move only to keep clear of an earlier one', () => {
    const scene = placed({ notes: [note, { ...note, at: [310, -203] }] });
    expect(faults(scene, texts(scene))).toEqual([]);
    expect(texts(scene)[0]).toEqual(texts(placed({ notes: [note] }))[0]);
  });
});

describe('axes', () => {
  const axes = (scale) => ({ x: { title: 'Across', scale }, y: { title: 'Up', scale: 'linear' } });
  const tickAt = (label, all) => all.find(({ text }) => text === label).centre[0];

  it('have round ticks that follow the camera', () => {
    const scene = placed({ axes: axes('linear') });
    expect(faults(scene, texts(scene))).toEqual([]);
    expect(tickAt('300', texts(scene))).toBeCloseTo(300);
    expect(tickAt('250', texts(scene, { zoom: 2, panX: -100, panY: 0 }))).toBeCloseTo(400);
  });

  it('spell logarithms and dates as the data', () => {
    expect(tickAt('100', texts(placed({ axes: axes('log') }, { scaleX: 200 })))).toBeCloseTo(400);
    const scaleX = 400 / Date.UTC(1974, 0);
    expect(tickAt('1974', texts(placed({ axes: axes('date') }, { scaleX })))).toBeCloseTo(400);
  });

  it('keep what is in the middle of the view when they are stretched anew', () => {
    const before = { scaleX: 2, scaleY: -5, offsetX: 10, offsetY: 10200 };
    const after = placed({}, { scaleX: 1, scaleY: -5, offsetX: 10, offsetY: 10200 });
    const { zoom, panY } = carryOver({ zoom: 2, panX: 0, panY: -100 }, before, after);
    expect((2000 * -5 + 10200) * zoom + panY).toBeCloseTo(300);
  });
});

describe('a stretched fit', () => {
  it('puts a dragged node under the pointer, and moves no other', () => {
    const [resolver, steady] = [directResolver(), fitStabilizer()];
    const show = (figure) =>
      steady(
        resolver.scene(figure, { width: 800, height: 560 }, LIGHT),
        resolver.positions(figure),
      );
    const figure = figureOf('parallel', [20, 5, 5]);
    const before = show(figure);
    expect(before.fit.scaleX).toBeGreaterThan(-2 * before.fit.scaleY);
    const after = show({
      ...figure,
      moved: withMove(figure.moved, 0, { x: 200, y: 123 }, before.fit),
    });
    expect(after.nodes.xy[0]).toBeCloseTo(200);
    expect(after.nodes.xy[1]).toBeCloseTo(123);
    expect(after.nodes.xy.slice(2)).toEqual(before.nodes.xy.slice(2));
  });
});
