import { topologyOf } from '../../src/core/data/graph.js';
import fc from 'fast-check';
import { makeFigure } from '../../src/core/binding/build.js';
import { growth } from '../../src/core/primitives/camera.js';
import { segmentTest } from '../../src/core/primitives/path/lines.js';
import { paintOrder } from '../../src/core/primitives/symbol/paint-order.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { edgeRouter } from '../../src/core/primitives/path/route.js';
import { pointOn } from '../../src/core/primitives/path/spline.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { sketch } from './sketch.js';

const at = [
  [100, 100],
  [300, 100],
];

function routes(scene, zoom = 1) {
  const routeOf = edgeRouter(scene, zoom);
  return Array.from(scene.edges.source, (_, edge) => routeOf(edge));
}

describe('edge routes', () => {
  it('runs a lone edge from rim to rim, outside the contours', () => {
    const scene = sketch({ at, links: [[0, 1]], nodes: { size: [10, 30], contourSize: 2 } });
    expect(routes(scene)).toEqual([{ points: [106, 100, 284, 100] }]);
  });

  it('scales rims as nodes grow with the zoom', () => {
    const [{ points }] = routes(sketch({ at, links: [[0, 1]] }), 4);
    expect((points[0] - 100) * 4).toBeCloseTo(5 * growth(4));
  });

  it('ends a directed edge at the base of an arrow that touches the rim', () => {
    const [{ points, arrow }] = routes(sketch({ at, links: [[0, 1]], directed: true }));
    expect(arrow).toMatchObject({ x: 295, y: 100 });
    expect(points[2]).toBeCloseTo(295 - arrow.length);
  });

  it('makes arrows larger on wide edges and smaller on dense graphs', () => {
    const length = (count, size) => {
      const links = [[0, 1], ...Array(count).fill([2, 2])];
      return routes(sketch({ at: [...at, [0, 0]], links, directed: true, edges: { size } }))[0]
        .arrow.length;
    };
    expect(length(0, 6)).toBeGreaterThan(12);
    expect(length(2000, 1)).toBeLessThan(0.7 * length(0, 1));
  });

  it('gives parallel and opposite edges a lane each, wider than they are', () => {
    const links = [
      [0, 1],
      [1, 0],
      [0, 1],
      [1, 0],
      [0, 1],
    ];
    const scene = sketch({ at, links, directed: true, edges: { size: 4 } });
    const middles = routes(scene)
      .map((route) => pointOn(route, 0.5)[1])
      .sort((a, b) => a - b);
    for (let lane = 1; lane < 5; lane++)
      expect(middles[lane] - middles[lane - 1]).toBeGreaterThan(6);
  });

  it('nests loops on the side away from the neighbours', () => {
    const [, ...loops] = routes(
      sketch({
        at,
        links: [
          [0, 1],
          [0, 0],
          [0, 0],
          [0, 0],
        ],
      }),
    );
    let reached = 95;
    for (const loop of loops) {
      const [x, y] = pointOn(loop, 0.5);
      expect(x).toBeLessThan(reached - 3);
      expect(y).toBeCloseTo(100, 3);
      expect(Math.hypot(loop.points[0] - 100, loop.points[1] - 100)).toBeCloseTo(5);
      reached = x;
    }
  });

  it('has room in the plot for loops and curves at its border', () => {
    const ring = [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 3],
    ];
    const { nodes, edges } = sketch({
      at: [...at, ...at],
      links: Array(6).fill(ring).flat(),
      directed: true,
    });
    const graph = { ...topologyOf(edges), ids: nodes.ids, nodes: [], edges: [] };
    const scene = directResolver().scene(makeFigure(graph), { width: 360, height: 360 }, LIGHT);
    const drawn = routes(scene).flatMap((route) =>
      [0.3, 0.5, 0.7].flatMap((t) => pointOn(route, t)),
    );
    expect(Math.min(...drawn)).toBeGreaterThan(0);
    expect(Math.max(...drawn)).toBeLessThan(360);
  });

  it('stays finite and knows its segments, whatever overlaps', () => {
    const node = fc.nat(3);
    const four = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
    const drawings = fc.record({
      at: four(fc.tuple(fc.constantFrom(0, 3, 90), fc.constantFrom(0, 40))),
      links: fc.array(fc.tuple(node, node), { maxLength: 20 }),
      directed: fc.boolean(),
      nodes: fc.record({ size: four(fc.constantFrom(0, 6, 200)) }),
      edges: fc.record({ size: fc.constantFrom(0, 1, 30) }),
    });
    const property = fc.property(drawings, fc.constantFrom(0.1, 1, 50), (drawing, zoom) => {
      const scene = sketch(drawing);
      routes(scene, zoom).forEach(({ points, arrow }, edge) => {
        expect([...points, ...Object.values(arrow ?? {})].every(Number.isFinite)).toBe(true);
        expect(segmentTest(scene)(edge)).toBe(points.length === 4);
      });
    });
    fc.assert(property, { seed: 1 });
  });
});

it('paints small nodes over large ones, and equal ones in graph order', () => {
  const four = [...at, ...at];
  expect([...paintOrder(sketch({ at: four, nodes: { size: [5, 20, 5, 9] } }))]).toEqual([
    1, 3, 0, 2,
  ]);
  expect([...paintOrder(sketch({ at: four }))]).toEqual([0, 1, 2, 3]);
});
