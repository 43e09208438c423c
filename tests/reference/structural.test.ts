import { measureValues } from '../../src/index.js';
import { graphOf } from '../unit/graphs.js';
import { vectors } from './vectors.js';

const { graphs, cases } = vectors('structural');

function build({ directed, nodes, edges }) {
  const ids = nodes.map(({ id }) => id);
  const links = edges.map(({ source, target }) => [ids.indexOf(source), ids.indexOf(target)]);
  const weight = edges.map(({ attrs }) => attrs.weight ?? null);
  return graphOf(ids.length, links, { directed, edges: { weight } });
}

it.each(cases)('$name', ({ graph, target, call, expected }) => {
  const weight = call.kwargs.weight ?? undefined;
  const values = measureValues(build(graphs[graph]), call.fn, { target, weight });
  expect([...values]).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});
