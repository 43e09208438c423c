import { pageGraphics } from '../../src/core/primitives/layers.js';
import { toGraph } from '../../src/core/io/formats/objects.js';
import { makeFigure } from '../../src/core/binding/build.js';
import { figureText, readFigureFile } from '../../src/core/storage/file.js';
import { at } from '../../src/core/mappings/series.js';
import { FITTED, zoomedAbout } from '../../src/core/primitives/camera.js';
import { checkAll } from '../../src/core/scene/check.js';
import { pathFinder } from '../../src/core/primitives/path/edge-paths.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { labelGraphics } from '../../src/core/guides/labels/index.js';
import { drawnIndex } from '../../src/core/transforms/origin.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { nameOf } from '../../src/view/pointer/describe.js';

const FRAME = { width: 900, height: 600 };
const TEAMS = ['team 10', 'team 2', null, 'team 2', 'team 10', 'team 2'];
const LINKS = [
  [0, 4, 2021],
  [1, 3, 2020],
  [3, 5, 2020],
  [0, 1, 2021],
  [2, 5, null],
];
const graph = toGraph({
  nodes: TEAMS.map((team, node) => ({ id: `n${node}`, team, score: node })),
  edges: LINKS.map(([from, to, year]) => ({ source: `n${from}`, target: `n${to}`, year })),
});

const sceneOf = (figure) => directResolver().scene(figure, FRAME, LIGHT);
const faceted = (facet, options) => sceneOf(makeFigure(graph, { facet, ...options }));
const headings = ({ panels }) => panels.map(({ heading }) => heading);
const edgesIn = ({ panels, edges: { origin } }) =>
  panels.map(({ edges }) => [...origin.slice(...edges)]);
const named = (scene) =>
  JSON.stringify(labelGraphics(scene, FITTED))
    .split(/"(?:team|year): /)
    .slice(1)
    .map((panel) => panel.match(/(?<=")n\d(?=")/g).sort());

it('puts panels in reading order, with missing values last', () => {
  expect(headings(faceted({ nodes: 'team' }))).toEqual([
    'team: team 2',
    'team: team 10',
    'team: no value',
  ]);
  expect(headings(faceted({ edges: 'year' }))).toEqual([
    'year: 2020',
    'year: 2021',
    'year: no value',
  ]);
});

it('gives a panel of nodes their own edges, over faint ones that leave it', () => {
  const scene = faceted({ nodes: 'team' }, { edges: { alpha: 1 } });
  expect(named(scene)).toEqual([['n1', 'n3', 'n5'], ['n0', 'n4'], ['n2']]);
  expect(edgesIn(scene)).toEqual([[3, 4, 1, 2], [3, 0], [4]]);
  expect([...scene.edges.alpha.values].map(Math.round)).toEqual([0, 0, 1, 1, 0, 1, 0]);
});

it('gives a panel of edges their ends', () => {
  const scene = faceted({ edges: 'year' });
  expect(edgesIn(scene)).toEqual([[1, 2], [0, 3], [4]]);
  expect(named(scene)).toEqual([
    ['n1', 'n3', 'n5'],
    ['n0', 'n1', 'n4'],
    ['n2', 'n5'],
  ]);
});

it('finds a node in its own panel, and knows its name in every other', () => {
  const scene = faceted({ nodes: 'team' }, { nodes: { label: 'score' } });
  const panelOf = (node) => Math.floor(drawnIndex(scene, 'nodes', node) / TEAMS.length);
  expect([...TEAMS.keys()].map(panelOf)).toEqual([1, 0, 2, 0, 1, 0]);
  expect([4, 10, 16].map((mark) => nameOf(scene, mark))).toEqual(['4', '4', '4']);
});

it('colours by one scale, that of the whole graph', () => {
  const nodes = { color: 'score' };
  const [whole, scene] = [faceted(undefined, { nodes }), faceted({ nodes: 'team' }, { nodes })];
  const own = [...scene.nodes.belongs.keys()].filter((mark) => scene.nodes.belongs[mark]);
  expect(own.map((mark) => at(scene.nodes.color, mark))).toEqual(
    own.map((mark) => at(whole.nodes.color, scene.nodes.origin[mark])),
  );
  expect(JSON.stringify(pageGraphics(scene))).toBe(JSON.stringify(pageGraphics(whole)));
});

it.each(['force', 'circos', 'arc', 'parallel', 'hive', 'matrix'])(
  'keeps the nodes and edges of a %s layout in their panel',
  (kind) => {
    const layout = kind === 'force' ? kind : { kind, groupBy: { attribute: 'team' } };
    const scene = faceted({ edges: 'year', columns: 2 }, { layout });
    const marks = scene.nodes.count / 3;
    scene.panels.forEach(({ box, shift, edges: [start, end] }, panel) => {
      const points = [];
      for (let mark = 0; mark < marks; mark++) {
        const point = [0, 1].map((axis) => scene.nodes.xy[2 * (panel * marks + mark) + axis]);
        expect(point).toEqual([0, 1].map((axis) => scene.nodes.xy[2 * mark + axis] + shift[axis]));
        points.push(point);
      }
      for (let edge = start; scene.paths && edge < end; edge++) {
        points.push(pathFinder(scene, scene.paths)(edge)(0.5));
      }
      for (const [x, y] of points) {
        expect(Math.abs(x - box.x - box.width / 2)).toBeLessThan(box.width / 2);
        expect(Math.abs(y - box.y - box.height / 2)).toBeLessThan(box.height / 2);
      }
    });
    expect(scene.panels.map(({ shift }) => shift.map(Math.sign).join())).toEqual([
      '0,0',
      '1,0',
      '0,1',
    ]);
  },
);

it('keeps the heading of the panel that is zoomed into, and no other', () => {
  const scene = faceted({ nodes: 'team' });
  const { x, y, width, height } = scene.panels[1].box;
  const camera = zoomedAbout(FITTED, 8, { x: x + width / 2, y: y + height / 2 });
  const text = JSON.stringify(labelGraphics(scene, camera));
  expect(headings(scene).filter((heading) => text.includes(heading))).toEqual(['team: team 10']);
});

it('keeps the panels and their marks through a restyle', () => {
  const resolver = directResolver();
  const figure = makeFigure(graph, { facet: { nodes: 'team' } });
  const before = resolver.scene(figure, FRAME, LIGHT);
  const edges = { color: { kind: 'fixed', value: 'red' } };
  const after = resolver.scene({ ...figure, edges }, FRAME, LIGHT);
  for (const part of ['nodes', 'panels']) expect(after[part]).toBe(before[part]);
  expect(after.edges.source).toBe(before.edges.source);
});

it('comes back from a file', () => {
  const figure = makeFigure(graph, { facet: { edges: 'year', columns: 1 } });
  expect(sceneOf(readFigureFile(figureText(figure))).panels).toEqual(sceneOf(figure).panels);
});

it.each([
  [{}, 'either `nodes` or `edges`'],
  [{ nodes: 'team', edges: 'year' }, 'either `nodes` or `edges`'],
  [{ nodes: 'year' }, 'It is an attribute of the edges'],
  [{ nodes: 'team', columns: 0 }, '`columns` must be a whole number from 1, not 0'],
  [{ node: 'team' }, '"node"'],
  ['team', '`facet` must be an object'],
])('refuses %j', (facet, message) => {
  expect(() => checkAll(makeFigure(graph, { facet }))).toThrow(message);
});
