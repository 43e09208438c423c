import fc from 'fast-check';
import { components } from '../../src/core/data/components.js';
import { force } from '../../src/core/layouts/force/index.js';
import { seededRandom } from '../../src/core/random.js';

const FRAME = [800, 560];

const range = (count) => Array.from({ length: count }, (_, index) => index);
const path = (size) => range(size - 1).map((node) => [node, node + 1]);
const ring = (size) => range(size).map((node) => [node, (node + 1) % size]);
const star = (size) => range(size - 1).map((node) => [0, node + 1]);
const tree = (size) => range(size - 1).map((node) => [node >> 1, node + 1]);
const clique = (size) => range(size).flatMap((a) => range(a).map((b) => [a, b]));
const shifted = (edges, by) => edges.map(([a, b]) => [a + by, b + by]);

function tangle(size, edgeCount) {
  const random = seededRandom(size);
  const pick = () => Math.floor(random() * size);
  return [...path(size), ...range(edgeCount).map(() => [pick(), pick()])];
}

function graphOf(nodeCount, edges) {
  return {
    nodeCount,
    directed: false,
    source: Uint32Array.from(edges, ([from]) => from),
    target: Uint32Array.from(edges, ([, to]) => to),
  };
}

function layOut(graph, { radius = 5, report, ...options } = {}) {
  const radii = new Float64Array(graph.nodeCount).fill(radius);
  return force(graph, { seed: 1, radii, frame: FRAME, ...options }, report);
}

function boxOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, bottom, top] = [xs, ys].flatMap((v) => [Math.min(...v), Math.max(...v)]);
  return { left, right, bottom, top, width: right - left, height: top - bottom };
}

/** Points in px, once fitted into the frame. */
function fitted(xy, [frameWidth, frameHeight] = FRAME) {
  const points = range(xy.length / 2).map((node) => [xy[2 * node], xy[2 * node + 1]]);
  const { width, height } = boxOf(points);
  const scale = Math.min(frameWidth / width, frameHeight / height);
  return points.map(([x, y]) => [x * scale, y * scale]);
}

const gap = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);

function overlappingNodes(points, radiusOf) {
  const apart = (a, b) => gap(points[a], points[b]) >= radiusOf(a) + radiusOf(b);
  return range(points.length).filter((a) => !range(a).every((b) => apart(a, b)));
}

function overlappingComponents(graph, points) {
  const { count, of } = components(graph);
  const boxes = range(count).map((part) => boxOf(points.filter((_, node) => of[node] === part)));
  const apart = (a, b) =>
    a.right < b.left || b.right < a.left || a.top < b.bottom || b.top < a.bottom;
  return range(count).filter((a) => !range(a).every((b) => apart(boxes[a], boxes[b])));
}

it('gives the same bytes for the same seed, and others for another', () => {
  const graph = graphOf(300, tangle(300, 400));
  expect(layOut(graph)).toEqual(layOut(graph));
  expect(layOut(graph, { seed: 2 })).not.toEqual(layOut(graph));
});

it('uses none of the functions that hosts round differently', () => {
  const inexact = /^(a?(sin|cos|tan)h?|atan2|exp|expm1|log.*|pow|cbrt|hypot|random)$/;
  const spies = Object.getOwnPropertyNames(Math)
    .filter((name) => inexact.test(name))
    .map((name) => jest.spyOn(Math, name));
  for (const edges of [tangle(250, 300), tree(40), ring(9), star(200)]) layOut(graphOf(260, edges));
  layOut(graphOf(40, tree(40)), {
    weights: Float64Array.from(range(39)),
    groups: Int32Array.from(range(40), (node) => node % 3),
    anchors: { xy: new Float64Array(80).fill(NaN).fill(1, 0, 2), held: new Uint8Array(40) },
  });
  const calls = spies.flatMap((spy) => spy.mock.calls);
  jest.restoreAllMocks();
  expect(calls).toEqual([]);
});

it('lays out no nodes, one node and two', () => {
  expect([...layOut(graphOf(0, []))]).toEqual([]);
  expect([...layOut(graphOf(1, [[0, 0]]))]).toEqual([0, 0]);
  for (const edges of [[], path(2)]) {
    const [a, b] = fitted(layOut(graphOf(2, edges)));
    expect(a[1]).toBe(b[1]);
    expect(a[0]).toBeLessThan(b[0]);
  }
});

it('is not moved by direction, loops or parallel edges', () => {
  const edges = tangle(30, 20);
  const extra = [...edges.map(([a, b]) => [b, a]), [3, 3], [30, 30]];
  const multigraph = { ...graphOf(31, [...edges, ...extra]), directed: true };
  expect(layOut(multigraph)).toEqual(layOut(graphOf(31, edges)));
});

it.each([
  ['path', 400, path(400), 3],
  ['ring', 200, ring(200), 3],
  ['star', 400, star(400), 3],
  ['tree', 150, tree(150), 6],
  ['clique', 40, clique(40), 9],
  ['dense graph', 400, tangle(400, 4000), 5],
])('keeps the nodes of a %s apart', (_, size, edges, radius) => {
  const points = fitted(layOut(graphOf(size, edges), { radius }));
  expect(overlappingNodes(points, () => radius)).toEqual([]);
});

it('draws a grid with even edges and square cells', () => {
  const across = range(600)
    .filter((node) => node % 30 < 29)
    .map((node) => [node, node + 1]);
  const down = range(570).map((node) => [node, node + 30]);
  const points = fitted(layOut(graphOf(600, [...across, ...down])));
  const sides = [...across, ...down].map(([a, b]) => gap(points[a], points[b]));
  const diagonals = across.slice(29).map(([a, b]) => gap(points[a - 30], points[b]));
  for (const lengths of [sides, diagonals]) {
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.001);
  }
});

it.each([
  ['long ring', 400, ring(400), [400]],
  [
    'circular ladder',
    80,
    [...ring(40), ...shifted(ring(40), 40), ...range(40).map((node) => [node, node + 40])],
    [40, 40],
  ],
])('draws a %s as true circles', (_, size, edges, rails) => {
  const points = fitted(layOut(graphOf(size, edges)));
  const centre = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / size);
  const radii = points.map((point) => gap(point, centre).toFixed(3));
  expect(new Set(radii).size).toBe(rails.length);
  for (const length of rails) expect(new Set(radii.splice(0, length)).size).toBe(1);
});

it('leaves room for a small component among thousands of isolated nodes', () => {
  const points = fitted(layOut(graphOf(5040, tangle(40, 30)), { radius: 2 }));
  expect(boxOf(points.slice(0, 40)).height).toBeGreaterThan(FRAME[1] / 3);
});

it('keeps pins exactly, and all else finite, whatever the options', () => {
  const place = fc.option(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.nat(2), fc.boolean()), {
    freq: 2,
  });
  const cases = fc.integer({ min: 1, max: 30 }).chain((size) => {
    const each = (item) => fc.array(item, { minLength: size, maxLength: size });
    return fc.record({
      edges: fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.nat(3)), { maxLength: 40 }),
      places: each(place).filter((places) => places.some(Boolean)),
      groups: fc.option(each(fc.integer({ min: -1, max: 3 })), { nil: undefined, freq: 2 }),
      unit: fc.constantFrom(1e-7, 0.1, 1e9),
    });
  });
  const property = fc.property(cases, ({ edges, places, groups, unit }) => {
    const xy = Float64Array.from(
      places.flatMap((at) => (at ? [at[0] * unit, at[1] * unit] : [NaN, NaN])),
    );
    const held = Uint8Array.from(places, (at) => at?.[2]);
    const result = layOut(graphOf(places.length, edges), {
      weights: Float64Array.from(edges, (edge) => edge[2]),
      groups: groups && Int32Array.from(groups),
      anchors: { xy, held },
    });
    const pins = (values) => values.filter((_, at) => held[at >> 1]);
    expect(result).toHaveLength(xy.length);
    expect(result.every(Number.isFinite)).toBe(true);
    expect(pins(result)).toEqual(pins(xy));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('keeps each of two joined cliques together', () => {
  const points = fitted(layOut(graphOf(16, [...clique(8), ...shifted(clique(8), 8), [0, 8]])));
  expect(boxOf(points.slice(0, 8)).right < boxOf(points.slice(8)).left).not.toBe(
    boxOf(points.slice(8)).right < boxOf(points.slice(0, 8)).left,
  );
});

it.each([[[800, 560]], [[400, 900]]])('packs components to suit a frame of %j', (frame) => {
  const small = range(20).flatMap((copy) => shifted(ring(3 + (copy % 3)), 40 + 5 * copy));
  const graph = graphOf(150, [...tangle(40, 30), ...small]);
  const points = fitted(layOut(graph, { frame }), frame);
  expect(overlappingComponents(graph, points)).toEqual([]);
  const { width, height } = boxOf(points);
  expect((width * height) / (frame[0] * frame[1])).toBeGreaterThan(0.7);
});

it.each([0, NaN, Infinity, -1, 1e6])('gives finite positions for a radius of %d', (radius) => {
  expect(layOut(graphOf(40, tangle(30, 20)), { radius }).every(Number.isFinite)).toBe(true);
});

it('reports rising progress with positions, which does not change the result', () => {
  const graph = graphOf(70, [...tangle(40, 30), ...shifted(tree(25), 40)]);
  const heard = [];
  const result = layOut(graph, { report: (done, positions) => heard.push([done, positions()]) });
  const shares = heard.map(([done]) => done);
  expect(shares.length).toBeGreaterThan(10);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(heard.every(([, xy]) => xy.length === 140 && xy.every(Number.isFinite))).toBe(true);
  expect(heard.at(-1)).toEqual([1, result]);
  expect(result).toEqual(layOut(graph));
});

it('overlaps neither the nodes nor the components of any small graph', () => {
  const cases = fc.integer({ min: 2, max: 50 }).chain((size) => {
    const node = fc.nat(size - 1);
    return fc.record({
      edges: fc.array(fc.tuple(node, node), { maxLength: 2 * size, size: 'max' }),
      radii: fc.array(fc.integer({ min: 2, max: 16 }), { minLength: size, maxLength: size }),
      seed: fc.nat(),
    });
  });
  const property = fc.property(cases, ({ edges, radii, seed }) => {
    const graph = graphOf(radii.length, edges);
    const points = fitted(layOut(graph, { seed, radii: Float64Array.from(radii) }));
    expect(points.flat().every(Number.isFinite)).toBe(true);
    expect(overlappingNodes(points, (node) => radii[node])).toEqual([]);
    expect(overlappingComponents(graph, points)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
