import type { Adjacency } from '../data/adjacency.js';

/** Writes the distance from `origin` into `hops`, where that is -1. Gives the nodes, nearest first. */
export function breadthFirst(links: Adjacency, origin: number, hops: Int32Array): number[] {
  const reached = [origin];
  hops[origin] = 0;
  for (const node of reached) {
    for (let slot = links.start[node]; slot < links.start[node + 1]; slot++) {
      const other = links.node[slot];
      if (hops[other] >= 0) continue;
      hops[other] = hops[node] + 1;
      reached.push(other);
    }
  }
  return reached;
}
