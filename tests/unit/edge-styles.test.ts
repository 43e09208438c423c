import { makeFigure } from '../../src/core/binding/build.js';
import { readGraph } from '../../src/core/io/formats/read.js';
import { at } from '../../src/core/mappings/series.js';
import { checkAll } from '../../src/core/scene/check.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { paintOrder } from '../../src/core/primitives/symbol/paint-order.js';
import { edgeRouter } from '../../src/core/primitives/path/route.js';
import { pointOn } from '../../src/core/primitives/path/spline.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { describer } from '../../src/view/pointer/describe.js';
import { pick } from '../../src/view/pointer/picking.js';

const FRAME = { width: 900, height: 500 };
const LINKS = [
  [0, 1],
  [0, 3],
  [4, 2],
  [5, 0],
];
const KINDS = ['circos', 'arc', 'hive', 'matrix'];

function figureOf(kind, { links = LINKS, directed = true, count = 6, layout = {}, ...rest } = {}) {
  const graph = readGraph({
    directed,
    multigraph: true,
    nodes: Array.from({ length: count }, (_, id) => ({ id, team: id % 3 })),
    links: links.map(([source, target], index) => ({ source, target, game: `game ${index}` })),
  });
  return makeFigure(graph, { layout: { kind, groupBy: 'team', ...layout }, ...rest });
}

const resolve = (figure) => directResolver().scene(figure, FRAME, LIGHT);
const sceneOf = (kind, options) => resolve(figureOf(kind, options));
const routesOf = (scene) => Array.from(scene.edges.source, (_, edge) => edgeRouter(scene, 1)(edge));
const centre = ({ nodes: { xy } }, node) => [xy[2 * node], xy[2 * node + 1]];
const apart = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
const along = (route) => Array.from({ length: 101 }, (_, step) => pointOn(route, step / 100));

describe('edge styles', () => {
  it('draws an arc within a fifth of a pixel of a semicircle, inside the plot', () => {
    const scene = sceneOf('arc', { directed: false });
    routesOf(scene).forEach((route, edge) => {
      const [from, to] = LINKS[edge].map((node) => centre(scene, node));
      for (const point of along(route)) {
        const radius = apart(point, [(from[0] + to[0]) / 2, from[1]]);
        expect(Math.abs(radius - apart(from, to) / 2)).toBeLessThan(0.2);
        expect(point[1]).toBeLessThan(from[1]);
        expect(point[1]).toBeGreaterThan(scene.plot.y);
      }
    });
  });

  it('gives any layout the style that its descriptor names', () => {
    const [route] = routesOf(sceneOf('circos', { layout: { edgeStyle: 'line' } }));
    expect(route.points).toHaveLength(4);
    expect(() => sceneOf('arc', { layout: { edgeStyle: 'wavy' } })).toThrow(/wavy.*circos/s);
  });

  it('draws together the chords between two groups', () => {
    const gap = (bundle) => {
      const links = [
        [0, 1],
        [9, 4],
      ];
      const scene = sceneOf('circos', { count: 12, links, directed: false, layout: { bundle } });
      const [one, other] = routesOf(scene);
      return Math.min(...along(other).map((point) => apart(point, pointOn(one, 0.5))));
    };
    expect(gap(1)).toBeLessThan(3);
    expect(gap(0)).toBeGreaterThan(10);
  });

  it('mirrors an undirected matrix, and crosses a hive edge only within its group', () => {
    expect([...sceneOf('matrix', { directed: false }).edges.origin]).toEqual([
      0, 0, 1, 1, 2, 2, 3, 3,
    ]);
    expect([...sceneOf('hive', { directed: false }).edges.origin]).toEqual([0, 1, 1, 2, 3]);
  });

  it("puts a cell in its source's column and its target's row, within its place", () => {
    const scene = sceneOf('matrix', { count: 60 });
    const cell = apart(centre(scene, 0), centre(scene, 3));
    routesOf(scene).forEach((route, edge) => {
      const [x, y] = pointOn(route, 0.5);
      expect(x).toBeCloseTo(centre(scene, LINKS[edge][0])[0]);
      expect(y).toBeCloseTo(centre(scene, 60 + LINKS[edge][1])[1]);
      expect(route.cell).toBeLessThan(cell);
      expect(route.cell).toBeGreaterThan(0.8 * cell);
    });
    expect(at(scene.nodes.size, 0)).toBeLessThan(cell);
  });

  it.each(KINDS)('%s tells loops and parallel edges apart, and describes each', (kind) => {
    const links = [...LINKS, [0, 1], [1, 0], [2, 2], [2, 2]];
    const figure = figureOf(kind, { links });
    const scene = resolve(figure);
    const tooltip = describer(figure, scene, directResolver().sourceFor(figure.graph));
    routesOf(scene).forEach((route, edge) => {
      expect(route.arrow !== undefined).toBe(kind !== 'matrix');
      const games = [0.3, 0.5, 0.7].flatMap((t) => {
        const [x, y] = pointOn(route, t);
        return tooltip(pick(scene, 1, { x, y })).rows;
      });
      expect(games).toContainEqual(['game', `game ${edge}`]);
    });
  });

  it.each(KINDS)('%s edges follow a dragged mark', (kind) => {
    const figure = figureOf(kind);
    const before = resolve(figure);
    const mark = before.edges.target[0];
    const moved = { nodes: Uint32Array.of(mark), xy: Float64Array.of(-3, 5) };
    const after = resolve({ ...figure, moved });
    const [{ points, arrow }] = routesOf(after);
    expect(centre(after, mark)).not.toEqual(centre(before, mark));
    if (kind === 'matrix') expect(points[1]).toBeCloseTo(centre(after, mark)[1]);
    else expect(apart([arrow.x, arrow.y], centre(after, mark))).toBeCloseTo(11.5, 0);
  });
});

describe('highlights', () => {
  const BLUE = 0x0000ffff;
  const blueEdges = (highlight, directed) => {
    const scene = sceneOf('circos', { directed, highlights: [{ ...highlight, color: 'blue' }] });
    const isBlue = [...scene.edges.origin].map((_, edge) => at(scene.edges.color, edge) === BLUE);
    expect(isBlue).toEqual([...isBlue].sort());
    return [...scene.edges.origin].filter((_, edge) => isBlue[edge]);
  };

  it('picks out edges by direction, and draws them last', () => {
    expect(blueEdges({ outgoing: [0] }, true)).toEqual([0, 1]);
    expect(blueEdges({ incoming: [0], edges: [1] }, true)).toEqual([1, 3]);
    expect(blueEdges({ incoming: [0] }, false)).toEqual([0, 1, 3]);
  });

  it('raises both marks of a cloned node', () => {
    const scene = sceneOf('hive', { highlights: [{ nodes: [1], color: 'blue' }] });
    expect([...paintOrder(scene)].slice(-2)).toEqual([1, 7]);
    expect([1, 7, 0].map((mark) => at(scene.nodes.color, mark))).toEqual([BLUE, BLUE, LIGHT.node]);
  });

  it.each([
    [[{ nodes: [6] }], /`nodes`.*below 6/],
    [[{ node: [0] }], /node.*nodes/s],
    [[{ edges: [0], color: 'blu' }], /`color`/],
    [{ nodes: [0] }, /`highlights` must be a list/],
  ])('refuses %j', (highlights, message) => {
    expect(() => checkAll(figureOf('arc', { highlights }))).toThrow(message);
  });
});
