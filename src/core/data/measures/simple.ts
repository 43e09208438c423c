import { adjacency, type Adjacency } from '../adjacency.js';
import type { Topology } from '../graph.js';

/** Without `weights`, every edge weighs 1. */
export interface Weighted extends Topology {
  readonly weights?: Float64Array;
}

export interface Simple extends Weighted {
  /** The edge that each original edge became, or -1 for a loop that was dropped. */
  readonly into: Int32Array;
}

interface Rules {
  /** Combines the weights of parallel edges. */
  readonly merge?: (a: number, b: number) => number;
  readonly keepLoops?: boolean;
}

/** Makes one edge of each set of parallel edges. By default their weights add up, and loops go. */
export function simplify(
  graph: Weighted,
  { merge = (a, b) => a + b, keepLoops = false }: Rules = {},
): Simple {
  const { nodeCount, directed, weights } = graph;
  const { start, node, edge } = adjacency(directed ? graph : lowEndFirst(graph), 'out');
  const source = new Uint32Array(edge.length);
  const target = new Uint32Array(edge.length);
  const merged = new Float64Array(weights ? edge.length : 0);
  const into = new Int32Array(edge.length).fill(-1);
  const latestTo = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let from = 0; from < nodeCount; from++) {
    const first = count;
    for (let slot = start[from]; slot < start[from + 1]; slot++) {
      const to = node[slot];
      if (to === from && !keepLoops) continue;
      const isNew = latestTo[to] < first;
      if (isNew) latestTo[to] = count++;
      const kept = latestTo[to];
      source[kept] = from;
      target[kept] = to;
      into[edge[slot]] = kept;
      if (!weights) continue;
      merged[kept] = isNew ? weights[edge[slot]] : merge(merged[kept], weights[edge[slot]]);
    }
  }
  return {
    nodeCount,
    directed,
    source: source.subarray(0, count),
    target: target.subarray(0, count),
    weights: weights && merged.subarray(0, count),
    into,
  };
}

function lowEndFirst(graph: Topology): Topology {
  const { source, target } = graph;
  return {
    ...graph,
    source: source.map((from, edge) => Math.min(from, target[edge])),
    target: target.map((to, edge) => Math.max(to, source[edge])),
  };
}

/** Each node's links, with a weight per slot so that inner loops read memory in order. */
export interface Links extends Adjacency {
  readonly weight?: Float64Array;
}

/** An undirected graph's edges lead both ways, whatever the `direction`. */
export function linksOf(graph: Weighted, direction: 'out' | 'in' = 'out'): Links {
  const { directed, weights } = graph;
  const links = adjacency(graph, directed ? direction : 'both');
  const weight =
    weights && new Float64Array(links.edge.length).map((_, slot) => weights[links.edge[slot]]);
  return { ...links, weight };
}
