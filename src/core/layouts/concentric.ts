import { maxIndex, mean, min, range, sort } from 'd3-array';
import { adjacency, type Adjacency } from '../data/adjacency.js';
import { findNode, type NodeRef } from '../mappings/node-ref.js';
import { breadthFirst } from './breadth-first.js';
import type { Arranged, LayoutContext, Placement } from './layout.js';

export interface Concentric extends Arranged<'concentric'> {
  /** By default, the node with the most edges. */
  readonly ego?: NodeRef;
}

const TURN = 2 * Math.PI;
/** Rings are 1 apart. Nodes that want the same place on one keep this far apart, if they can. */
const ROOM = 0.6;
const MOST_SWEEPS = 12;
/** Sweeps are fewer where they would visit more nodes and links than this. */
const MOST_VISITS = 1_000_000;

/** The rising values nearest to `wanted`, by pooling those that are out of order. */
function rising(wanted: number[]): number[] {
  const pools: { sum: number; count: number }[] = [];
  for (const value of wanted) {
    const pool = { sum: value, count: 1 };
    let last = pools.at(-1);
    while (last && last.sum / last.count > pool.sum / pool.count) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
      last = pools.at(-1);
    }
    pools.push(pool);
  }
  return pools.flatMap(({ sum, count }) => new Array<number>(count).fill(sum / count));
}

/** Moves the angles of `ring` as little as keeps them `gap` apart. */
function separate(ring: number[], angle: Float64Array, gap: number): void {
  const sorted = sort(ring, (node) => angle[node]);
  const before = (index: number) =>
    index === 0 ? angle[sorted[ring.length - 1]] - TURN : angle[sorted[index - 1]];
  // The circle is cut where it is emptiest.
  const cut = maxIndex(sorted, (node, index) => angle[node] - before(index));
  for (const node of sorted.slice(0, cut)) angle[node] += TURN;
  const order = [...sorted.slice(cut), ...sorted.slice(0, cut)];
  const offsets = rising(order.map((node, index) => angle[node] - index * gap));
  const slack = TURN - ring.length * gap;
  const spread = offsets[ring.length - 1] - offsets[0];
  const share = spread > Math.max(slack, 0) ? slack / spread : 1;
  const middle = mean(offsets) ?? 0;
  order.forEach((node, index) => {
    angle[node] = middle + share * (offsets[index] - middle) + index * gap;
  });
}

/** Angles in the order of a depth-first walk that avoids the ego, so linked nodes start together. */
function firstAngles({ start, node: ends }: Adjacency, ego: number): Float64Array {
  const angle = new Float64Array(start.length - 1).fill(NaN);
  angle[ego] = 0;
  const waiting = range(angle.length).reverse();
  let turn = 0;
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (!Number.isNaN(angle[node])) continue;
    angle[node] = (TURN * turn++) / angle.length;
    for (let slot = start[node]; slot < start[node + 1]; slot++) waiting.push(ends[slot]);
  }
  return angle;
}

/** The nodes at each distance from the ego, and last those that it cannot reach. */
function ringsAround(links: Adjacency, ego: number): number[][] {
  const hops = new Int32Array(links.start.length - 1).fill(-1);
  const rings: number[][] = [];
  for (const node of breadthFirst(links, ego, hops)) (rings[hops[node]] ??= []).push(node);
  const unreached = range(hops.length).filter((node) => hops[node] < 0);
  return unreached.length > 0 ? [...rings, unreached] : rings;
}

export function placeConcentrically(layout: Concentric, context: LayoutContext): Placement {
  const { graph } = context;
  const xy = new Float64Array(2 * graph.nodeCount);
  if (graph.nodeCount === 0 && !layout.ego) return { xy };
  const links = adjacency(graph, 'both');
  const degree = (node: number) => links.start[node + 1] - links.start[node];
  const ego = layout.ego
    ? findNode(layout.ego, context).index
    : maxIndex(range(graph.nodeCount), degree);
  const rings = ringsAround(links, ego);
  const angle = firstAngles(links, ego);

  const towardsNeighbours = (node: number): number => {
    // A faint pull to its own place decides for a node with no placed neighbour.
    let [x, y] = [1e-3 * Math.cos(angle[node]), 1e-3 * Math.sin(angle[node])];
    for (let slot = links.start[node]; slot < links.start[node + 1]; slot++) {
      x += xy[2 * links.node[slot]];
      y += xy[2 * links.node[slot] + 1];
    }
    return Math.atan2(y, x);
  };
  const arrange = (ring: number[], radius: number): void => {
    if (radius === 0) return;
    for (const node of ring) angle[node] = towardsNeighbours(node);
    // The first ring is always full, so that the picture surrounds the ego.
    const room = radius === 1 ? TURN : Math.max(ROOM, rings.length / 8) / radius;
    separate(ring, angle, Math.min(TURN / ring.length, room));
    for (const node of ring) {
      xy[2 * node] = radius * Math.cos(angle[node]);
      xy[2 * node + 1] = radius * Math.sin(angle[node]);
    }
  };
  const sweeps = Math.min(MOST_SWEEPS, MOST_VISITS / (graph.nodeCount + links.node.length));
  for (let sweep = 0; sweep < sweeps; sweep++) rings.forEach(arrange);

  const tightest = min(rings.slice(1), (ring, index) => (TURN * (index + 1)) / ring.length);
  return { xy, spacing: Math.min(1, tightest ?? 1) };
}
