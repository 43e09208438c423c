import { pageGraphics } from '../../src/core/primitives/layers.js';
import { channels, toColor, toHex } from '../../src/core/color/color.js';
import { makeFigure } from '../../src/core/binding/build.js';
import { columnFrom } from '../../src/core/data/column.js';
import { channelNames, channelType } from '../../src/core/figure/channels.js';
import { seededRandom } from '../../src/core/random.js';
import { placeFurniture } from '../../src/core/guides/legend/index.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { DARK, LIGHT } from '../../src/core/style/theme.js';
import { textWidth } from '../../src/core/text/metrics.js';

const WIDE = { width: 960, height: 600 };

const series = (...values) => ({
  values: Float64Array.from(values),
  words: ['serif'],
  guides: [],
  explicit: true,
});

function styleWith(nodes = {}) {
  const shared = {
    color: series(0x3366ccff),
    size: series(8),
    alpha: series(1),
    label: series(0),
    labelColor: series(0x000000ff),
    labelSize: series(11),
    labelAlpha: series(1),
    labelFont: series(0),
  };
  const contour = { contourColor: series(0xffffffff), contourSize: series(1) };
  const word = (text) => ({ ...series(0), words: [text] });
  return {
    nodes: { ...shared, ...contour, shape: word('circle'), pattern: word('dot'), ...nodes },
    edges: { ...shared, dash: word('dashed'), curve: series(0) },
  };
}

function categories(count, label = (index) => `group ${index}`) {
  const entries = Array.from({ length: count }, (_, index) => ({
    label: label(index),
    value: 0x102030ff + 0x100 * index,
    count: 1200 + index,
  }));
  return { target: 'nodes', channel: 'color', guide: { title: 'kind', entries } };
}

function ramp(target, channel, values, rest = {}) {
  const last = values.length - 1;
  const steps = values.map((value, index) => ({ label: `${index}`, value, at: index / last }));
  const scale = { samples: Float64Array.from(values), ticks: steps, steps };
  return { target, channel, guide: { title: 'amount', entries: [], ramp: scale, ...rest } };
}

function draw(guides, { style = styleWith(), options = {}, frame = WIDE, theme = LIGHT } = {}) {
  return placeFurniture(guides, style, options, frame, theme);
}

const descend = (marks) =>
  marks.flatMap((mark) => (typeof mark === 'string' ? [] : [mark, ...descend(mark.children)]));
const tagged = (marks, tag) => descend(marks).filter((mark) => mark.tag === tag);
const attribute = (marks, tag, name) => tagged(marks, tag).map((mark) => mark.attributes[name]);
const texts = (marks) => tagged(marks, 'text').map((mark) => mark.children[0]);

/** Left, top, right and bottom of what a mark paints. */
function bounds({ tag, attributes: a, children }) {
  const half = (a['stroke-width'] ?? 0) / 2;
  if (tag === 'rect') return [a.x, a.y, a.x + a.width, a.y + a.height];
  if (tag === 'line') return [a.x1, a.y1 - half, a.x2, a.y2 + half];
  if (tag === 'path') {
    const numbers = a.d.match(/-?[\d.]+/g).map(Number);
    const [xs, ys] = [0, 1].map((axis) => numbers.filter((_, index) => index % 2 === axis));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }
  if (tag === 'circle') {
    const reach = a.r + half;
    return [a.cx - reach, a.cy - reach, a.cx + reach, a.cy + reach];
  }
  const size = a['font-size'];
  const width = textWidth(children[0], size, a['font-weight'] === 'bold');
  const left = a['text-anchor'] === 'middle' ? a.x - width / 2 : a.x;
  return [left, a.y - 0.75 * size, left + width, a.y + 0.2 * size];
}

function overlap(a, b) {
  const shared = (axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]);
  return shared(0) > 1e-6 && shared(1) > 1e-6;
}

describe('the room left for the graph', () => {
  it('is the whole frame with no guides, or with legends turned off', () => {
    const bare = { plot: { x: 0, y: 0, ...WIDE }, graphics: [] };
    expect(draw([])).toEqual(bare);
    expect(draw([categories(0)])).toEqual(bare);
    expect(draw([categories(3)], { options: { legend: false } })).toEqual(bare);
  });

  it('starts under the title', () => {
    const { plot, graphics: marks } = draw([], { options: { title: 'Who met <whom>' } });
    expect(texts(marks)).toEqual(['Who met <whom>']);
    expect(plot.y).toBeGreaterThan(attribute(marks, 'text', 'y')[0]);
    expect(plot.width).toBe(WIDE.width);
  });

  it('loses only as much width as the legend needs', () => {
    const short = draw([categories(3, String)]).plot;
    const long = draw([categories(3, (index) => `a rather long name ${index}`)]).plot;
    expect(short.height).toBe(WIDE.height);
    expect(short.width).toBeGreaterThan(WIDE.width - 110);
    expect(long.width).toBeLessThan(short.width);
  });

  it('keeps the full width of a narrow frame', () => {
    const { plot, graphics: marks } = draw([categories(6)], { frame: { width: 380, height: 600 } });
    expect(plot.width).toBe(380);
    expect(plot.height).toBeGreaterThan(490);
    expect(tagged(marks, 'circle')).toHaveLength(6);
  });
});

describe('a legend', () => {
  it('names its subject, its field, its categories and their counts', () => {
    expect(texts(draw([categories(1)]).graphics)).toEqual(['NODES', 'kind', 'group 0', '(1,200)']);
  });

  it.each([
    ['nodes', 'size', 'NODES', 'circle', 'r', [2, 8]],
    ['edges', 'size', 'EDGES', 'line', 'stroke-width', [4, 16]],
    ['nodes', 'contourSize', 'NODE CONTOURS', 'circle', 'stroke-width', [4, 16]],
    ['edges', 'labelSize', 'EDGE LABELS', 'text', 'font-size', [4, 16]],
  ])('shows %s %s at its true size', (target, channel, subject, tag, name, expected) => {
    const { graphics: marks } = draw([ramp(target, channel, [4, 16])]);
    expect(texts(marks)[0]).toBe(subject);
    expect(attribute(marks, tag, name)).toEqual(expect.arrayContaining(expected));
  });

  it('writes a letter in each label font', () => {
    const guide = { title: 'kind', entries: [{ label: 'old', value: 0 }] };
    const { graphics: marks } = draw([{ target: 'nodes', channel: 'labelFont', guide }]);
    expect(attribute(marks, 'text', 'font-family').filter(Boolean)[0]).toMatch(/^serif, /);
  });

  it('shows opacities as they are, however faint', () => {
    const { graphics: marks } = draw([ramp('edges', 'alpha', [0.1, 0.6])]);
    expect(attribute(marks, 'line', 'stroke-opacity')).toEqual([0.1, 0.6]);
  });

  it('takes the colour that all nodes share, and otherwise one that none has', () => {
    const fill = (...colors) => {
      const style = styleWith({ color: series(...colors) });
      return attribute(
        draw([ramp('nodes', 'size', [4, 16])], { style }).graphics,
        'circle',
        'fill',
      )[0];
    };
    expect(fill(0xff0000ff, 0xff0000ff)).toBe('#ff0000');
    expect(['#ff0000', '#0000ff']).not.toContain(fill(0xff0000ff, 0x0000ffff));
  });

  it('outlines a swatch in the colour of the page', () => {
    const guide = { title: 'kind', entries: [{ label: 'snow', value: 0xffffffff }] };
    const { graphics: marks } = draw([{ target: 'nodes', channel: 'color', guide }]);
    expect(attribute(marks, 'circle', 'stroke')).toEqual(['#656d76']);
  });

  it('draws a colour ramp as overlapping opaque slices, with its extra entries and note', () => {
    const entries = [{ label: 'missing', value: 0xccccccff, count: 2 }];
    const colors = [0x000000ff, 0xff000080, 0x0000ffff];
    const { graphics: marks } = draw([
      ramp('nodes', 'color', colors, { entries, note: 'estimated' }),
    ]);
    const slices = tagged(marks, 'rect').filter((mark) => mark.attributes.fill !== 'none');
    expect(attribute(slices, 'rect', 'fill')).toEqual(['#000000', '#ff7f7f', '#0000ff']);
    expect(overlap(bounds(slices[0]), bounds(slices[1]))).toBe(true);
    expect(bounds(slices[2])[1]).toBeLessThan(bounds(slices[0])[1]);
    expect(texts(marks).slice(2)).toEqual(['0', '1', '2', 'missing', '(2)', 'estimated']);
    expect(descend(marks).filter((mark) => 'id' in mark.attributes)).toEqual([]);
  });

  it('keeps the whole of a shortened name as a tooltip', () => {
    const name = 'a name that goes on and on '.repeat(6).trim();
    const { graphics: marks } = draw([categories(1, () => name)]);
    expect(texts(marks).some((text) => text.endsWith('…'))).toBe(true);
    expect(tagged(marks, 'title')[0].children).toEqual([name]);
  });

  it('adds columns before it leaves anything out', () => {
    const { graphics: marks } = draw([categories(50)]);
    expect(tagged(marks, 'circle')).toHaveLength(50);
    expect(new Set(attribute(marks, 'circle', 'cx')).size).toBe(2);
  });

  it('counts the entries that it leaves out', () => {
    const { graphics: marks } = draw([categories(500)]);
    expect(texts(marks)).toContain(`and ${500 - tagged(marks, 'circle').length} more`);
  });

  it('is counted when it is left out itself', () => {
    const { graphics: marks } = draw(Array(30).fill(categories(2)), {
      frame: { width: 700, height: 300 },
    });
    const shown = texts(marks).filter((text) => text === 'kind').length;
    expect(texts(marks)).toContain(`and ${30 - shown} more legends`);
  });
});

describe.each([LIGHT, DARK])('the legends of a scene (dark: $dark)', (theme) => {
  // A path with an element for every whole number, so that each step has one to compare with.
  const numbers = Array.from({ length: 41 }, (_, index) => index);
  const teams = [...numbers, 41].map((index) => ['owls', 'bats', 'cats', 'owls'][index % 4]);
  const graph = {
    nodeCount: teams.length,
    directed: false,
    source: Uint32Array.from(numbers),
    target: Uint32Array.from(numbers, (index) => index + 1),
    ids: columnFrom([...numbers, 41]),
    nodes: [
      { name: 'team', column: columnFrom(teams) },
      { name: 'age', column: columnFrom([...numbers, 41]) },
    ],
    edges: [{ name: 'weight', column: columnFrom(numbers) }],
  };
  const sceneOf = (options) => directResolver().scene(makeFigure(graph, options), WIDE, theme);

  /** Each symbol, with the label and the count that follow it. */
  function rows(scene, tag) {
    const furniture = pageGraphics(scene);
    const marks = descend(furniture);
    return tagged(furniture, tag).map((mark) => {
      const [label, count] = texts(marks.slice(marks.indexOf(mark)));
      return { ...mark.attributes, label, count };
    });
  }

  it('give each category the colour and the number of its nodes', () => {
    const scene = sceneOf({ nodes: { color: 'team' } });
    const swatches = rows(scene, 'circle');
    expect(swatches).toHaveLength(3);
    for (const { fill, label, count } of swatches) {
      const colors = [...scene.nodes.color.values].filter((_, node) => teams[node] === label);
      expect(new Set(colors.map(toHex))).toEqual(new Set([fill]));
      expect(count).toBe(`(${colors.length})`);
    }
  });

  it('draw each step as large as the element with that value', () => {
    const scene = sceneOf({ nodes: { size: 'age' }, edges: { size: 'weight' } });
    const [circles, lines] = [rows(scene, 'circle'), rows(scene, 'line')];
    expect(Math.min(circles.length, lines.length)).toBeGreaterThanOrEqual(3);
    for (const { r, label } of circles) expect(2 * r).toBeCloseTo(scene.nodes.size.values[label]);
    for (const line of lines) {
      expect(line['stroke-width']).toBeCloseTo(scene.edges.size.values[line.label]);
    }
  });

  it('show at each tick of a colour bar the colour of the node with that value', () => {
    const scene = sceneOf({ nodes: { color: 'age' } });
    const slices = rows(scene, 'rect').filter(({ fill }) => fill !== 'none');
    const ticks = rows(scene, 'line');
    expect(ticks.length).toBeGreaterThanOrEqual(3);
    for (const { y1, label } of ticks) {
      const topmost = slices.findLast(({ y, height }) => y <= y1 && y1 <= y + height + 1e-6);
      const drawn = channels(scene.nodes.color.values[label]);
      const gaps = channels(toColor(topmost.fill)).map((byte, at) => Math.abs(byte - drawn[at]));
      // A slice has the colour of its middle, which is up to one entry of the colormap away.
      expect(Math.max(...gaps)).toBeLessThanOrEqual(3);
    }
  });
});

describe('any title and legends in any frame', () => {
  const WORDS = [
    'a',
    'illiti',
    'Western',
    'WWWWWWWWWWWWWWWWWWWWWWWW',
    '東京都',
    '12,000',
    'x\ny',
    '',
  ];

  function randomCase(seed) {
    const random = seededRandom(seed);
    const below = (limit) => Math.floor(random() * limit);
    const pick = (choices) => choices[below(choices.length)];
    const some = (count, make) => Array.from({ length: count }, make);
    const words = () => some(pick([1, 1, 1, 2, 9]), () => pick(WORDS)).join(' ');
    const guides = some(pick([1, 2, 3, 7]), () => {
      const target = pick(['nodes', 'edges']);
      const channel = pick(channelNames(target));
      const limits = { color: 2 ** 32, size: pick([5, 30, 300]), alpha: 1 };
      const type = channelType(target, channel);
      const value = () => (type === 'color' ? below(limits.color) : random() * (limits[type] ?? 0));
      const entries = some(pick([0, 1, 4, 25]), () => ({
        label: words(),
        value: value(),
        count: pick([undefined, 3, 1234567]),
      }));
      const rest = { title: words(), note: pick([undefined, words()]), entries };
      if (random() < 0.5) return { target, channel, guide: rest };
      return ramp(target, channel, some(2 + below(8), value), rest);
    });
    const frame = { width: random() * pick([200, 700, 1400]), height: random() * pick([300, 900]) };
    const options = { title: pick([undefined, words()]) };
    return { frame, ...draw(guides, { frame, options, theme: pick([LIGHT, DARK]) }) };
  }

  it('stay inside the frame, off the plot and off each other', () => {
    for (let seed = 0; seed < 100; seed++) {
      const { frame, plot, graphics: marks } = randomCase(seed);
      const painted = descend(marks).filter(({ tag }) => tag !== 'g' && tag !== 'title');
      const plotBounds = [plot.x, plot.y, plot.x + plot.width, plot.y + plot.height];
      const words = tagged(marks, 'text');
      const stray = painted.filter((mark) => {
        const box = bounds(mark);
        const inside =
          box[0] >= 0 && box[1] >= 0 && box[2] <= frame.width && box[3] <= frame.height;
        const covers = words.some((other) => other !== mark && overlap(box, bounds(other)));
        return !inside || overlap(box, plotBounds) || covers;
      });
      expect({ seed, stray }).toEqual({ seed, stray: [] });
      expect(plot.width * plot.height).toBeGreaterThanOrEqual(frame.width * frame.height * 0.35);
    }
  });
});
