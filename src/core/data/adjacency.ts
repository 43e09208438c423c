import type { Topology } from './graph.js';

/** Node v's links are the slots from `start[v]` up to `start[v + 1]`. */
export interface Adjacency {
  readonly start: Uint32Array;
  /** The node at the other end of each slot. */
  readonly node: Uint32Array;
  /** The edge behind each slot. */
  readonly edge: Uint32Array;
}

/** Lists each node's links in edge order. With `both`, a loop takes two slots. */
export function adjacency(graph: Topology, direction: 'out' | 'in' | 'both'): Adjacency {
  const { nodeCount, source, target } = graph;
  const forwards = direction !== 'in';
  const backwards = direction !== 'out';
  const start = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < source.length; edge++) {
    if (forwards) start[source[edge] + 1]++;
    if (backwards) start[target[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];

  const next = start.slice(0, nodeCount);
  const nodes = new Uint32Array(start[nodeCount]);
  const edges = new Uint32Array(start[nodeCount]);
  const link = (from: number, to: number, edge: number): void => {
    const slot = next[from]++;
    nodes[slot] = to;
    edges[slot] = edge;
  };
  for (let edge = 0; edge < source.length; edge++) {
    if (forwards) link(source[edge], target[edge], edge);
    if (backwards) link(target[edge], source[edge], edge);
  }
  return { start, node: nodes, edge: edges };
}
