import { readAttribute } from '../../src/core/mappings/field.js';
import { definingPoints, placeAt, placesJoined } from '../../src/core/layouts/curves.js';
import { groupNotes } from '../../src/compat/nxviz/group-notes.js';
import { arc, circos, geo, hive, matrix, parallel, positions } from '../../src/index.js';
import { graphOf } from '../unit/graphs.js';
import { vectors } from './vectors.js';

const { graphs, cases } = vectors('layouts');
const BUILDERS = { arc, circos, geo, hive, matrix, parallel };

function build({ directed, nodes, edges }) {
  const ids = nodes.map(({ id }) => id);
  const links = edges.map(({ source, target }) => [ids.indexOf(source), ids.indexOf(target)]);
  const names = [...new Set(nodes.flatMap(({ attrs }) => Object.keys(attrs)))];
  const columns = names.map((name) => [name, nodes.map(({ attrs }) => attrs[name])]);
  return graphOf(ids.length, links, { directed, nodes: Object.fromEntries(columns) });
}

function optionsOf({ kwargs }) {
  const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(kwargs).map(([key, value]) => [camelCase(key), value]));
}

/** The points that define the edge between two nodes, or null where it is not drawn. */
function edgePoints(placement, from, to) {
  const ends = placesJoined(placement, from, to)?.map((mark) => placeAt(placement, mark));
  return ends ? definingPoints(placement.edges, ...ends) : null;
}

const RUNNERS = {
  nodes: (graph, call) => positions(graph, BUILDERS[call.fn](optionsOf(call))),
  edges: (graph, call) => {
    const { pos, posCloned, ...options } = optionsOf(call);
    const [xy, clones] = [pos, posCloned].map(
      (layout) => layout && Float64Array.from(RUNNERS.nodes(graph, layout).flat()),
    );
    const placement = { xy, clones, edges: { style: call.fn, ...options } };
    return [...graph.source].map((from, edge) => edgePoints(placement, from, graph.target[edge]));
  },
  groups: (graph, call) => {
    const options = optionsOf(call);
    const groupBy = readAttribute({ graph }, 'nodes', options.groupBy);
    return groupNotes({ ...options, groupBy, layout: call.fn.replace('_group', '') });
  },
};

/** The same shape, with every number allowed to be 5e-6 off. */
function roughly(value) {
  if (typeof value === 'number') return expect.closeTo(value, 5);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(roughly);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, roughly(part)]));
}

it.each(cases)('$name', ({ graph, target, call, expected, error }) => {
  const run = () => RUNNERS[target](build(graphs[graph]), call);
  if (error) expect(run).toThrow(error);
  else expect(run()).toEqual(roughly(expected));
});
