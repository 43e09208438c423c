import FlatQueue from 'flatqueue';
import type { Links } from './simple.js';

/** Named once, since reading a global is very slow in a sandbox such as Node’s `vm`. */
export const UNREACHED = Infinity;

/** Shortest paths from one node after another, in the same memory. Weights are lengths. */
export class ShortestPaths {
  /** The nodes reached, nearest first, in the first `reached` places. */
  readonly order: Uint32Array;
  readonly distance: Float64Array;
  reached = 0;
  private readonly queue = new FlatQueue<number>();

  constructor(readonly links: Links) {
    const nodeCount = links.start.length - 1;
    this.order = new Uint32Array(nodeCount);
    this.distance = new Float64Array(nodeCount).fill(UNREACHED);
  }

  searchFrom(origin: number): void {
    const { weight } = this.links;
    this.startAt(origin);
    this.reached = weight ? this.dijkstra(origin, weight) : this.breadthFirst();
  }

  /** Forgets the last search, and leaves only `origin` reached. */
  protected startAt(origin: number): void {
    const { order, distance } = this;
    for (let at = 0; at < this.reached; at++) distance[order[at]] = UNREACHED;
    distance[origin] = 0;
    order[0] = origin;
    this.reached = 1;
  }

  private breadthFirst(): number {
    const { order, distance } = this;
    const { start, node } = this.links;
    let { reached } = this;
    for (let at = 0; at < reached; at++) {
      const from = order[at];
      const further = distance[from] + 1;
      for (let slot = start[from], end = start[from + 1]; slot < end; slot++) {
        const to = node[slot];
        if (distance[to] !== UNREACHED) continue;
        distance[to] = further;
        order[reached++] = to;
      }
    }
    return reached;
  }

  private dijkstra(origin: number, length: Float64Array): number {
    const { order, distance, queue } = this;
    const { start, node } = this.links;
    let reached = 0;
    queue.push(origin, 0);
    for (;;) {
      const queuedAt = queue.peekValue();
      const from = queue.pop();
      if (from === undefined) return reached;
      // A node is queued again whenever a shorter way to it is found.
      if (queuedAt !== distance[from]) continue;
      order[reached++] = from;
      for (let slot = start[from], end = start[from + 1]; slot < end; slot++) {
        const further = distance[from] + length[slot];
        if (further >= distance[node[slot]]) continue;
        distance[node[slot]] = further;
        queue.push(node[slot], further);
      }
    }
  }
}
