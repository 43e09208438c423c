import { columnFrom } from '../../src/core/data/column.js';

const attributes = (columns) =>
  Object.entries(columns).map(([name, values]) => ({ name, column: columnFrom(values as []) }));

/** A graph of `count` numbered nodes, with attributes given as columns. */
export function graphOf(count, links = [], { nodes = {}, edges = {}, directed = false } = {}) {
  return {
    nodeCount: count,
    directed,
    source: Uint32Array.from(links, ([source]) => source),
    target: Uint32Array.from(links, ([, target]) => target),
    ids: columnFrom(Array.from({ length: count }, (_, node) => node)),
    nodes: attributes(nodes),
    edges: attributes(edges),
  };
}

/** A graph with no edges whose nodes have the attribute `v`. */
export function withValues(values) {
  return graphOf(values.length, [], { nodes: { v: values } });
}
