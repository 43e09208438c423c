import fc from 'fast-check';
import { seededRandom } from '../../src/core/random.js';
import { FITTED } from '../../src/core/primitives/camera.js';
import { labelGraphics } from '../../src/core/guides/labels/index.js';
import { textWidth } from '../../src/core/text/metrics.js';
import { toSvg } from '../../src/api/files.js';
import { distanceTo, overlap } from '../../src/core/primitives/box.js';
import { sketch } from './sketch.js';

const linesOf = ({ children }) => children.map((child) => child.children?.[0] ?? child);
const only = (wanted, marks) => marks.filter(({ tag }) => tag === wanted);
const texts = (marks) => only('text', marks).map((label) => linesOf(label).join(' '));

/** Measured from the mark alone, from the ascenders to the descenders. */
function boxOf(label) {
  const { x, y, 'font-size': size, 'text-anchor': anchor } = label.attributes;
  const isBold = label.attributes['font-weight'] === 'bold';
  const width = Math.max(...linesOf(label).map((line) => textWidth(line, size, isBold)));
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const lastBaseline = label.children.at(-1).attributes?.y ?? y;
  return { left, right: left + width, top: y - 0.8 * size, bottom: lastBaseline + 0.21 * size };
}

function scatter(count, seed = 1) {
  const random = seededRandom(seed);
  const at = Array.from({ length: count }, () => [800 * random(), 600 * random()]);
  return { at, random, label: at.map((_, node) => `n${node}`) };
}

describe('labels', () => {
  it('never overlap or leave the plot', () => {
    const cameras = fc.record({
      zoom: fc.constantFrom(0.3, 1, 2.5),
      panX: fc.integer({ min: -300, max: 200 }),
      panY: fc.integer({ min: -300, max: 200 }),
    });
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 2, max: 200 }),
      cameras,
      (seed, count, camera) => {
        const { at, random } = scatter(count, seed);
        const upTo = (most) => Math.floor(most * random());
        const each = (make) => at.map(make);
        const words = () => 'Wide word '.repeat(5).slice(0, 1 + upTo(50));
        const scene = sketch({
          at,
          links: each(() => [upTo(count), upTo(count)]),
          nodes: {
            label: each(words),
            size: each(() => 70 * random() ** 4),
            labelSize: each(() => 7 + upTo(14)),
            labelStyle: each(() => ['normal', 'italic', 'bold'][upTo(3)]),
          },
          edges: { label: each(words) },
        });
        const boxes = only('text', labelGraphics(scene, camera, [0, 1, 0])).map(boxOf);
        const outside = (a) => a.left < 0 || a.top < 0 || a.right > 800 || a.bottom > 600;
        const meet = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(boxes.filter((a) => outside(a) || boxes.some((b) => meet(a, b)))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('go to focused nodes first, then larger ones, then those of higher degree', () => {
    const { at } = scatter(4);
    const nodes = { label: ['plain', 'linked', 'large', 'focused'], size: [8, 8, 12, 8] };
    const marks = labelGraphics(sketch({ at, links: [[1, 2]], nodes }), FITTED, [3]);
    expect(texts(marks)).toEqual(['focused', 'large', 'linked', 'plain']);
  });

  it('keep away from a neighbouring node', () => {
    const scene = sketch({
      at: [
        [400, 300],
        [420, 300],
      ],
      nodes: { label: ['west', ''] },
    });
    const marks = labelGraphics(scene, FITTED);
    expect(marks).toHaveLength(1);
    expect(boxOf(marks[0]).right).toBeLessThan(395);
  });

  it('sit inside a large node, in a colour that contrasts with it', () => {
    const nodes = { label: 'in', size: 40, color: [0x000080ff, 0xffff80ff] };
    const marks = labelGraphics(
      sketch({
        at: [
          [100, 100],
          [300, 100],
        ],
        nodes,
      }),
      FITTED,
    );
    expect(marks.map(({ attributes }) => [attributes.x, attributes.fill])).toEqual([
      [100, '#ffffff'],
      [300, '#111111'],
    ]);
  });

  it('wrap when long, and are cut only where the whole has no room', () => {
    const label = 'many words '.repeat(20).trim();
    const scene = sketch({ at: [[400, 20]], nodes: { label } });
    expect(texts(labelGraphics(scene, FITTED))).toEqual([label]);
    const low = { ...scene, plot: { ...scene.plot, height: 40 } };
    for (const cramped of [low, { ...scene, hasFirstDefaults: true }]) {
      const lines = linesOf(labelGraphics(cramped, FITTED)[0]);
      expect(lines).toHaveLength(2);
      expect(lines[1]).toMatch(/…$/);
    }
  });

  it('sit at the middle of an edge', () => {
    const scene = sketch({
      at: [
        [100, 100],
        [300, 100],
      ],
      links: [[0, 1]],
      edges: { label: 'road' },
    });
    expect(labelGraphics(scene, FITTED)[0].attributes).toMatchObject({
      x: 200,
      'text-anchor': 'middle',
    });
  });

  it('are few on a crowd unless asked for, and more of the same size on zoom', () => {
    const { at, label } = scatter(3000);
    const crowd = (explicit) => sketch({ at, nodes: { label, size: 3 }, explicit });
    const calm = labelGraphics(crowd(false), FITTED);
    const zoomed = labelGraphics(crowd(false), { zoom: 6, panX: -900, panY: -900 });
    expect(only('circle', calm)).toHaveLength(texts(calm).length);
    expect(texts(calm).length).toBeGreaterThan(3);
    expect(texts(calm).length).toBeLessThan(15);
    expect(texts(zoomed).length).toBeGreaterThan(50);
    expect(only('text', zoomed)[0].attributes['font-size']).toBe(11);
    expect(texts(labelGraphics(crowd(true), FITTED)).length).toBeGreaterThan(100);
  });

  it('find the one labelled node in a crowd', () => {
    const at = [...scatter(4000).at, [400, 300]];
    const label = at.map((_, node) => (node === 4000 ? 'needle' : ''));
    expect(texts(labelGraphics(sketch({ at, nodes: { label } }), FITTED))).toEqual(['needle']);
  });

  it('read only the words that they may show', () => {
    const { at, label } = scatter(20000);
    const scene = sketch({ at, nodes: { label } });
    const read = new Set();
    const words = new Proxy(label, { get: (all, key) => (read.add(key), all[key]) });
    labelGraphics(
      { ...scene, nodes: { ...scene.nodes, label: { ...scene.nodes.label, words } } },
      FITTED,
    );
    expect(read.size).toBeLessThan(1000);
  });
});

/** Nodes heaped in the middle of the plot, the largest first. */
function heap(count, seed = 1) {
  const { random, label } = scatter(count, seed);
  const bell = () => random() + random() + random() - 1.5;
  const at = label.map(() => [400 + 200 * bell(), 300 + 150 * bell()]);
  return { at, label, size: label.map((_, node) => 4 + 12 / (1 + node / 10)) };
}

function leadersOf(marks) {
  const path = only('path', marks).at(-1)?.attributes.d ?? '';
  const lines = path.split('M').slice(1);
  return lines.map((line) => line.split('L').map((point) => point.split(' ').map(Number)));
}

describe('labels in a crowd', () => {
  it('keep apart, and are nearest their own node or on a leader from it', () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 20, max: 900 }), (seed, count) => {
      const { at, label, size } = heap(count, seed);
      const scene = sketch({ at, nodes: { label, size }, explicit: seed % 2 === 0 });
      const marks = labelGraphics(scene, FITTED);
      const [labels, leaders] = [only('text', marks), leadersOf(marks)];
      const isClear = ({ box, children }) => {
        const own = label.indexOf(children[0]);
        const gap = (node) => distanceTo(box, ...at[node]) - size[node] / 2;
        const leads = ([[x, y], end]) =>
          Math.abs(Math.hypot(x - at[own][0], y - at[own][1]) - size[own] / 2) < 0.1 &&
          distanceTo(box, ...end) < 1.1;
        return leaders.some(leads) || at.every((_, node) => node === own || gap(node) > gap(own));
      };
      const meets = (a) => labels.some((b) => a !== b && overlap(a.box, b.box));
      expect(texts(labels.filter((one) => meets(one) || !isClear(one)))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('name the largest nodes and the hub of each colour, then fill the room', () => {
    const { at, label, size } = heap(800);
    const color = label.map((_, node) => 0x100 * Math.floor(node / 100) + 0xff);
    const scene = sketch({ at, nodes: { label, size, color }, explicit: false });
    const names = texts(labelGraphics(scene, FITTED));
    const wanted = label.filter((_, node) => node < 10 || node % 100 === 0);
    expect(names).toEqual(expect.arrayContaining(wanted));
    expect(names.length).toBeGreaterThanOrEqual(40);
  });

  it('stay where they are under a pan', () => {
    const { at, label, size } = heap(500);
    const scene = sketch({ at, nodes: { label, size }, explicit: false });
    const places = (panX, panY) =>
      only('text', labelGraphics(scene, { zoom: 1, panX, panY })).map(({ box, children }) => [
        children[0],
        (box.x - panX).toFixed(3),
        (box.y - panY).toFixed(3),
      ]);
    expect(places(13.3, -7.7)).toEqual(places(0, 0));
  });
});

describe('labels that were asked for', () => {
  it('are all drawn in the thick of a crowd', () => {
    const { at, label, size } = heap(800);
    const few = label.map((name, node) => (node >= 770 ? name : ''));
    const marks = labelGraphics(sketch({ at, nodes: { label: few, size } }), FITTED);
    expect(texts(marks).sort()).toEqual(label.slice(770));
  });

  it('include those of highlighted nodes', () => {
    const { at, label, size } = heap(800);
    const scene = sketch({ at, nodes: { label, size }, explicit: false });
    const raised = Uint8Array.from(label, (_, node) => Number(node >= 790));
    const marks = labelGraphics({ ...scene, nodes: { ...scene.nodes, raised } }, FITTED);
    expect(texts(marks)).toEqual(expect.arrayContaining(label.slice(790)));
  });

  it('are counted on screen where they cannot be drawn', () => {
    const { at, label } = heap(800);
    const half = label.map((name, node) => (node % 3 === 0 ? `${name} of many` : ''));
    const shown = texts(labelGraphics(sketch({ at, nodes: { label: half } }), FITTED));
    const notice = shown.pop();
    expect(notice).toBe(`No room for ${267 - shown.length} of the labels asked for.`);
  });

  it.each([
    ['a plot', {}],
    ['a circle', { layout: 'circos' }],
    ['panels', { facet: { nodes: 'side' } }],
  ])('are counted in a warning, and not in the file, for %s', (_, options) => {
    const nodes = Array.from({ length: 300 }, (_, id) => ({
      id,
      side: id % 2 ? 'left' : 'right',
      tag: id < 120 ? `tag${id}` : '',
    }));
    const links = nodes.map(({ id }) => ({ source: id, target: (id + 1) % 300 }));
    const onWarning = jest.fn();
    const settings = { nodes: { label: 'tag' }, width: 300, height: 300, onWarning, ...options };
    const svg = toSvg({ nodes, links }, settings);
    const leftOut = 120 - (svg.match(/>tag\d*…?</g) ?? []).length;
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining(`No room for ${leftOut} of`)]]);
    expect(svg).not.toContain('No room');
  });
});
