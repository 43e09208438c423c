import { pageGraphics } from '../../src/core/primitives/layers.js';
import { makeFigure } from '../../src/core/binding/build.js';
import { columnFrom } from '../../src/core/data/column.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { controlsIn } from '../../src/core/guides/legend/control.js';
import { LIGHT } from '../../src/core/style/theme.js';
import * as gi from '../../src/index.js';
import { matchesOf } from '../../src/view/find/matches.js';

const ids = [10, 11, 12, 13, 14, 1];
const column = (name, values) => ({ name, column: columnFrom(values) });
const graph = {
  nodeCount: ids.length,
  directed: false,
  source: Uint32Array.of(0, 1, 2, 3, 4),
  target: Uint32Array.of(1, 2, 3, 4, 5),
  ids: columnFrom(ids),
  nodes: [
    column('team', ['a', 'a', 'b', 'b', 'c', null]),
    column('age', [0, 5, 10, 50, -3, null]),
    column('name', ['Joanna', 'Annabel', 'ÁNNA', 'Łukasz', 'Strauß', 'Bo']),
  ],
  edges: [],
};
const sceneOf = (options) =>
  directResolver().scene(makeFigure(graph, options), { width: 960, height: 600 }, LIGHT);

function rows(options, target = 'nodes') {
  const elements = [...(target === 'nodes' ? ids : graph.source).keys()];
  const found = controlsIn(pageGraphics(sceneOf(options))).filter(
    (control) => control.kind === 'row' && control.target === target,
  );
  return Object.fromEntries(found.map(({ label, has }) => [label, elements.filter(has)]));
}

describe('controls of a legend', () => {
  const same = gi.qualitative('team', {
    mapping: { a: 'red', b: 'red', c: 'red' },
    fallback: 'red',
  });

  it('tell groups of one colour apart', () => {
    expect(rows({ nodes: { color: same } })).toEqual({
      a: [0, 1],
      b: [2, 3],
      c: [4],
      'no value': [5],
    });
  });

  it('keep outliers and missing values off the bar', () => {
    const color = { ...gi.sequential('age', { inRange: [0, 10], fallback: 'red' }), above: 'red' };
    expect(rows({ nodes: { color } })).toEqual({ 'above 10': [3], 'no value': [5] });
    const { placeOf } = controlsIn(pageGraphics(sceneOf({ nodes: { color } })))[0];
    expect(ids.map((_, node) => placeOf(node))).toEqual([0, 0.5, 1, NaN, 0, NaN]);
  });

  it('share all nodes out among graduated symbols', () => {
    const shared = Object.values(rows({ nodes: { size: 'age', color: 'red' } })).flat();
    expect(shared.sort()).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('stand for the edges that a summary row sums up', () => {
    const color = gi.qualitative('team', { cmap: 'tab10' });
    const edges = { color: gi.fromNode(color, 'matching') };
    expect(rows({ nodes: { color }, edges }, 'edges')).toEqual({
      'same team': [0, 2],
      'different team': [1, 3, 4],
    });
  });
});

it.each([
  ['anna', [2, 1, 0]],
  [' lukasz', [3]],
  ['STRAUSS', [4]],
  ['1', [5, 0, 1, 2, 3, 4]],
  ['.*', []],
  ['', []],
])('finds %j in labels and ids, best first', async (query, nodes) => {
  const matches = await matchesOf(sceneOf({ nodes: { label: 'name' } }), query);
  expect(matches.map(({ node }) => node)).toEqual(nodes);
});
