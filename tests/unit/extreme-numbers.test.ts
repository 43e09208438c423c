import fc from 'fast-check';
import { load, toGraphink, toSvg } from '../../src/index.js';

const quiet = { onWarning: () => {} };
const { MAX_VALUE, MIN_VALUE } = Number;

/** A ring whose nodes have `a` and `b`, and whose edges weigh the size of `a`. */
function ring(a: number[], b = a) {
  return {
    nodes: a.map((value, id) => ({ id, a: value, b: b[id] })),
    links: a.map((value, id) => ({
      source: id,
      target: (id + 1) % a.length,
      weight: Math.abs(value) || 1,
    })),
  };
}

const svgOf = (graph, options) => toSvg(graph, { ...quiet, legend: false, ...options });
const textsOf = (svg: string) => Array.from(svg.matchAll(/>([^<>\n]+)</g), ([, text]) => text);
const centresOf = (svg: string) =>
  Array.from(svg.matchAll(/<circle[^>]* cx="([^"]+)" cy="([^"]+)"/g), ([, x, y]) => [+x, +y]);

const scaled = (scale) => ({ kind: 'sequential', field: 'a', scale });
const SCALES = [
  { nodes: { color: 'a', size: 'a', alpha: 'a' }, edges: { size: 'weight', color: 'weight' } },
  ...['lin', 'log', 'sqrt', 'eqhist'].map((scale) => ({ nodes: { color: scaled(scale) } })),
];
const plain = { kind: 'given', x: 'a', y: 'b', axes: false };
const coordinates = (graph) => ({
  ...graph,
  nodes: graph.nodes.map(({ id, a, b }) => ({ id, x: a, y: b })),
});

describe('values that differ only by rounding', () => {
  const [noisy, exact] = [ring([0.3, 0.1 + 0.2, 0.3]), ring([0.3, 0.3, 0.3])];

  it.each([
    ...SCALES,
    { nodes: { shape: 'a' } },
    { nodes: { color: { kind: 'qualitative', field: 'a', cmap: 'tab10' } } },
  ])('are one value to a scale and its legend: %j', (style) => {
    const options = { ...style, layout: 'circos', legend: true };
    expect(svgOf(noisy, options)).toBe(svgOf(exact, options));
  });

  it('are one place on an axis', () => {
    const svg = svgOf(ring([0.3, 0.1 + 0.2, 0.3], [1, 2, 3]), { layout: plain });
    expect(new Set(centresOf(svg).map(([x]) => x)).size).toBe(1);
  });

  it('do not make a scale diverge', () => {
    const options = { nodes: { color: 'a' }, layout: 'circos' };
    expect(svgOf(ring([0.3 - (0.1 + 0.2), 1]), options)).toBe(svgOf(ring([0, 1]), options));
  });

  it('do not include large integers', () => {
    const options = { nodes: { color: 'a' }, layout: 'circos' };
    expect(svgOf(ring([1e15, 1e15 + 1]), options)).toBe(svgOf(ring([5, 6]), options));
  });
});

describe.each([MIN_VALUE, 2 ** -1040, 2 ** 1021])('in units of %d', (unit) => {
  const [a, b] = [
    [-7, 0, 2, 7],
    [1, 7, -7, 3],
  ];
  const [usual, extreme] = [1, unit].map((by) =>
    ring(...([a, b].map((list) => list.map((value) => value * by)) as [number[], number[]])),
  );

  it('a scale gives the same looks', () => {
    const options = { nodes: { color: 'a', size: 'a' }, layout: 'circos' };
    expect(svgOf(extreme, options)).toBe(svgOf(usual, options));
  });

  it('coordinates give the same picture', () => {
    expect(centresOf(svgOf(coordinates(usual), {}))).toHaveLength(4);
    expect(svgOf(coordinates(extreme), {})).toBe(svgOf(coordinates(usual), {}));
  });

  it('axes have ticks', () => {
    const texts = textsOf(svgOf(extreme, { layout: { ...plain, axes: true } }));
    expect(texts.filter((text) => /\de[-+]\d+$/.test(text)).length).toBeGreaterThan(3);
  });
});

it('draws any finite numbers inside the frame, and stores them', () => {
  const magnitude = fc.constantFrom(
    ...[0, MIN_VALUE, 1e-323, 1e-310, 2.3e-308, 1e-200, 0.3, 0.1 + 0.2, 1, 1e17, 1e200],
    ...[1e308, 1.7e308, MAX_VALUE * (1 - 2 ** -53), MAX_VALUE],
  );
  const number = fc.tuple(magnitude, fc.constantFrom(1, 1, -1)).map(([size, sign]) => size * sign);
  // Few distinct values make the narrow ranges likely.
  const column = fc
    .array(number, { minLength: 1, maxLength: 3 })
    .chain((pool) => fc.array(fc.constantFrom(...pool), { minLength: 4, maxLength: 4 }));
  const measures = ['degree', 'pagerank', 'betweenness', 'closeness', 'eigenvector', 'community'];
  const style = fc.constantFrom(
    ...SCALES,
    ...measures.map((measure) => ({
      nodes: { size: { kind: 'auto', field: { measure, weight: 'weight' } } },
    })),
  );
  const layout = fc.constantFrom(
    plain,
    { ...plain, axes: true },
    { ...plain, axes: true, xScale: 'log' },
    { kind: 'geo', longitude: 'a', latitude: 'b' },
    { kind: 'force', weight: 'weight' },
    { kind: 'force', start: { x: 'a', y: 'b' } },
    { kind: 'force', pinned: { x: 'a', y: 'b' } },
    { kind: 'forceatlas2', weight: 'weight', iterations: 20 },
    { kind: 'circos', sortBy: 'a' },
  );
  const property = fc.property(column, column, style, layout, (a, b, looks, placing) => {
    const graph = ring(a, b);
    graph.nodes.push({ id: 4, a: NaN, b: NaN });
    graph.links.push({ source: 0, target: 4, weight: graph.links[0].weight });
    const options = { ...quiet, ...looks, layout: placing, height: 600 };
    const svg = toSvg(graph, options);
    expect(svg).not.toMatch(/NaN|Infinity|∞/);
    const centres = centresOf(svg);
    expect(centres.length).toBeGreaterThanOrEqual(5);
    expect(centres.filter(([x, y]) => !(x > 0 && x < 960 && y > 0 && y < 600))).toEqual([]);
    expect(toSvg(load(toGraphink(graph, options)), quiet)).toBe(svg);
  });
  fc.assert(property, { seed: 14, numRuns: 150 });
});
