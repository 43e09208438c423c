import { adjacency } from '../../data/adjacency.js';
import type { Topology } from '../../data/graph.js';
import { remember } from '../../memo.js';

/** Edges that join the same two nodes, in either direction, form a bundle. So do a node's loops. */
export interface Parallels {
  /** How many edges are in each edge's bundle. */
  readonly count: Uint32Array;
  /** Each edge's place in its bundle, from 0. Edges that run the same way lie side by side. */
  readonly lane: Uint32Array;
}

function findParallels(graph: Topology): Parallels {
  const { nodeCount, source, target } = graph;
  const lower = source.map((from, edge) => Math.min(from, target[edge]));
  const higher = source.map((from, edge) => Math.max(from, target[edge]));
  const links = adjacency({ nodeCount, directed: true, source: lower, target: higher }, 'out');
  const count = new Uint32Array(source.length);
  const lane = new Uint32Array(source.length);
  const seen = new Uint32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const first = links.start[node];
    const end = links.start[node + 1];
    for (let slot = first; slot < end; slot++) {
      if (source[links.edge[slot]] === node) lane[links.edge[slot]] = seen[links.node[slot]]++;
    }
    for (let slot = first; slot < end; slot++) {
      if (source[links.edge[slot]] !== node) lane[links.edge[slot]] = seen[links.node[slot]]++;
    }
    for (let slot = first; slot < end; slot++) count[links.edge[slot]] = seen[links.node[slot]];
    for (let slot = first; slot < end; slot++) seen[links.node[slot]] = 0;
  }
  return { count, lane };
}

export const parallels = remember((graph: Topology) => [graph.source, graph.target], findParallels);
