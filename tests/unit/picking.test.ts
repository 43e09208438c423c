import { seededRandom } from '../../src/core/random.js';
import { FITTED } from '../../src/core/primitives/camera.js';
import { edgeTracer, pick, visible } from '../../src/view/pointer/picking.js';
import { sketch } from './sketch.js';

/** Loops, bundles and long edges among a few small nodes. */
function tangle(seed: number, curve: number) {
  const random = seededRandom(seed);
  const node = () => Math.floor(random() * 12);
  const at = Array.from({ length: 12 }, () => [800 * random(), 600 * random()]);
  const links = Array.from({ length: 40 }, () => [node(), node()]);
  return sketch({ at, links, directed: seed % 2 === 0, edges: { curve } });
}

function pointsOn(line: number[]) {
  const places = Array.from({ length: line.length / 2 - 1 }, (_, step) => 2 * step);
  return places.map((x) => ({
    x: (line[x] + line[x + 2]) / 2,
    y: (line[x + 1] + line[x + 3]) / 2,
  }));
}

describe.each([0, 0.2, -0.5])('with a curve of %d', (curve) => {
  it.each([1, 2])('every point of an edge can be picked, and is visible (seed %d)', (seed) => {
    const scene = tangle(seed, curve);
    const zoom = 30;
    const trace = edgeTracer(scene, zoom);
    for (let edge = 0; edge < 40; edge++) {
      for (const point of pointsOn(trace(edge))) {
        expect(pick(scene, zoom, point)).toBeDefined();
        const camera = { zoom, panX: 1 - point.x * zoom, panY: 599 - point.y * zoom };
        expect(visible(scene, camera, 100)?.edges).toContain(edge);
      }
    }
  });
});

it('picks the small node that lies over a large one, and no invisible node', () => {
  const at = [50, 52, 52].map((x) => [x, 50]);
  const scene = sketch({ at, nodes: { size: [8, 40, 4], alpha: [1, 1, 0] } });
  expect(pick(scene, 1, { x: 52, y: 50 })).toEqual({ target: 'nodes', index: 0 });
  expect(pick(scene, 1, { x: 70, y: 50 })).toEqual({ target: 'nodes', index: 1 });
  expect(pick(scene, 1, { x: 80, y: 50 })).toBeUndefined();
});

it('finds each of many nodes', () => {
  const at = Array.from({ length: 900 }, (_, node) => [20 * (node % 30), 20 * ~~(node / 30)]);
  const scene = sketch({ at });
  expect(at.map(([x, y]) => pick(scene, 1, { x: x + 4, y })?.index)).toEqual([...at.keys()]);
});

it('counts an edge that only crosses the plot, with its ends, up to the limit', () => {
  const at = [-500, 1500, 2500, 400].map((x) => [x, 300]);
  const scene = sketch({ at, links: [0, 1].map((from) => [from, from + 1]) });
  const expected = { nodes: Uint32Array.of(0, 1, 3), edges: Uint32Array.of(0) };
  expect(visible(scene, FITTED, 4)).toEqual(expected);
  expect(visible(scene, FITTED, 3)).toBeUndefined();
});

it('finds nothing in an empty graph', () => {
  expect(pick(sketch({ at: [] }), 1, { x: 0, y: 0 })).toBeUndefined();
});
