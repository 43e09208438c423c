import { adjacency } from '../../data/adjacency.js';
import { components } from '../../data/components.js';
import { distance } from './geometry.js';
import type { Network } from './pulls.js';

/**
 * One component, without direction, loops or parallel edges. Its nodes are renumbered in
 * breadth-first order, which keeps neighbours close in memory.
 */
export interface Part {
  /** Where its nodes begin in `Split.order`. */
  readonly first: number;
  readonly size: number;
  /** Node v's neighbours are `neighbour[start[v]]` up to `neighbour[start[v + 1]]`. */
  readonly start: Uint32Array;
  readonly neighbour: Uint32Array;
  /** How hard each link pulls, beside `neighbour`. Parallel edges add up as their weights do. */
  readonly pulls?: Float64Array;
}

interface Split {
  /** The graph's nodes, part after part, with the isolated ones last. */
  readonly order: Uint32Array;
  /** Components of two nodes or more, largest first. */
  readonly parts: readonly Part[];
  readonly isolated: number;
}

export function degreeOf({ start }: Part, node: number): number {
  return start[node + 1] - start[node];
}

export function edgeCountOf({ start, size }: Part): number {
  return (start[size] - start[0]) / 2;
}

export function split(graph: Network): Split {
  const { nodeCount } = graph;
  const links = adjacency(graph, 'both');
  const { count, of } = components(graph);
  const roots = new Uint32Array(count);
  for (let node = nodeCount - 1; node >= 0; node--) roots[of[node]] = node;

  const order = new Uint32Array(nodeCount);
  const place = new Int32Array(nodeCount).fill(-1);
  const latestSlot = new Int32Array(nodeCount).fill(-1);
  const start = new Uint32Array(nodeCount + 1);
  const neighbour = new Uint32Array(links.node.length);
  const pulls = graph.pulls && new Float64Array(links.node.length);
  const parts: Part[] = [];
  let placed = 0;
  let slots = 0;
  let isolated = 0;
  for (const root of roots) {
    const first = placed;
    place[root] = placed;
    order[placed++] = root;
    for (let head = first; head < placed; head++) {
      const node = order[head];
      for (let slot = links.start[node]; slot < links.start[node + 1]; slot++) {
        const other = links.node[slot];
        if (other === node) continue;
        if (place[other] < 0) {
          place[other] = placed;
          order[placed++] = other;
        }
        if (latestSlot[other] < start[head]) latestSlot[other] = slots++;
        const link = latestSlot[other];
        neighbour[link] = place[other] - first;
        if (!pulls) continue;
        const pull = graph.pulls[links.edge[slot]];
        pulls[link] = Math.sqrt(pulls[link] * pulls[link] + pull * pull);
      }
      start[head + 1] = slots;
    }
    const size = placed - first;
    if (size === 1) isolated++;
    else parts.push({ first, size, start: start.subarray(first, placed + 1), neighbour, pulls });
  }
  return { order, parts, isolated };
}

/** All the components and isolated nodes together, for steps that need no paths between nodes. */
export function asOnePart(graph: Network): { part: Part; order: Uint32Array } {
  const { order, parts } = split(graph);
  const { neighbour = new Uint32Array(), pulls } = parts.at(0) ?? {};
  const slots = parts.reduce((sum, part) => sum + 2 * edgeCountOf(part), 0);
  const start = new Uint32Array(order.length + 1).fill(slots);
  for (const part of parts) {
    start.set(part.start, part.first);
    for (let slot = part.start[0]; slot < part.start[part.size]; slot++) {
      neighbour[slot] += part.first;
    }
  }
  return { part: { first: 0, size: order.length, start, neighbour, pulls }, order };
}

/** Breadth-first search: fills `hops` with distances from `from`, and `queue` with the order. */
export function search(part: Part, from: number, hops: Int32Array, queue: Uint32Array): void {
  const { start, neighbour, size } = part;
  hops.fill(-1);
  hops[from] = 0;
  queue[0] = from;
  for (let head = 0, tail = 1; tail < size; head++) {
    const node = queue[head];
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      if (hops[other] >= 0) continue;
      hops[other] = hops[node] + 1;
      queue[tail++] = other;
    }
  }
}

/** Each edge once, as two nodes. */
export function edgesOf(part: Part): Uint32Array {
  const { size, start, neighbour } = part;
  const ends = new Uint32Array(2 * edgeCountOf(part));
  for (let node = 0, at = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (neighbour[slot] < node) continue;
      ends[at++] = node;
      ends[at++] = neighbour[slot];
    }
  }
  return ends;
}

export function meanEdgeLength(part: Part, xy: Float64Array): number {
  const { size, start, neighbour } = part;
  let sum = 0;
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      sum += distance(xy, node, neighbour[slot]);
    }
  }
  return sum / (2 * edgeCountOf(part));
}
