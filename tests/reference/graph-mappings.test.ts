import * as gi from '../../src/index.js';
import { vectors } from './vectors.js';

const { graphs, cases } = vectors('graph-mappings');

const FUNCTIONS = { sqrt: Math.sqrt, square: (t) => t * t, invert: (t) => 1 - t };
const COMPARISONS = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '==': 'eq', '!=': 'ne' };
const RESERVED = ['degree', 'indegree', 'outdegree', 'centrality', 'betweenness', 'closeness'];

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** Each function's positional parameters in Python, and the same call in TypeScript. */
const CALLS = {
  fixed: ['value', ({ value }) => gi.fixed(value)],
  also: ['mapping curve', ({ mapping, curve }) => mapping.also(curve)],
  qualitative: ['attr mapping', ({ attr, ...options }) => gi.qualitative(attr, options)],
  sequential: [
    'attr scale outRange inRange fallback cmap',
    ({ attr, colormap, ...options }) => gi.sequential(attr, { cmap: colormap, ...options }),
  ],
  filtering: [
    'base newValues attr predicate',
    ({ base, newValues, attr, predicate }) => {
      if (!predicate?.op) return gi.filtering(base, newValues, attr, { predicate });
      const field = RESERVED.includes(attr) ? gi.measure(attr) : gi.attribute(attr);
      return gi.filtering(base, newValues, field[COMPARISONS[predicate.op]](predicate.value));
    },
  ],
  percentile: [
    'base newValues attr percRange method',
    ({ base, newValues, attr, ...options }) => gi.percentile(base, newValues, attr, options),
  ],
  from_node: [
    'nodeMapping source',
    ({ nodeMapping, source, ...options }) => gi.fromNode(nodeMapping, source, options),
  ],
  filter_ego_network: [
    'base egoNetwork attr ego incoming outgoing mutuals',
    ({ base, egoNetwork, attr, ego, ...roles }) =>
      attr == null
        ? gi.filterEgoNetwork(base, egoNetwork, ego, roles)
        : gi.filterEgoNetwork(base, egoNetwork, attr, { ego, ...roles }),
  ],
  ego_mapping: [
    'ego mapping',
    ({ ego, mapping }) => {
      const roles = [...mapping].map(([key, value]) => [camel(key ?? 'other'), value]);
      return gi.egoMapping(ego, Object.fromEntries(roles));
    },
  ],
};

function build(value) {
  if (value?.func) return FUNCTIONS[value.func];
  if (value?.pairs) return new Map(value.pairs.map(([key, item]) => [key, build(item)]));
  if (!value?.fn) return value;
  const [parameters, call] = CALLS[value.fn];
  const given = [
    ...(value.args ?? []).map((item, index) => [parameters.split(' ')[index], item]),
    ...Object.entries(value.kwargs ?? {}),
  ];
  return call(Object.fromEntries(given.map(([name, item]) => [camel(name), build(item)])));
}

function graphNamed(name) {
  const { directed, nodes, edges } = graphs[name];
  return {
    directed,
    nodes: nodes.map(({ id, attrs }) => ({ ...attrs, id })),
    edges: edges.map(({ source, target, attrs }) => ({ ...attrs, source, target })),
  };
}

it.each(cases)('$name', ({ graph, target, channel, call, expected, error, warning }) => {
  const onWarning = jest.fn();
  const run = () =>
    gi.evaluate(graphNamed(graph), target, camel(channel), build(call), { onWarning });
  if (error) return expect(run).toThrow(gi.GraphinkError);
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 6) : value);
  expect(run()).toEqual(expected.map(near));
  if (warning) expect(onWarning).toHaveBeenCalled();
});
