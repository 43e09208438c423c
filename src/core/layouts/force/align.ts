import { adjacency } from '../../data/adjacency.js';
import type { Topology } from '../../data/graph.js';

const WARP_SWEEPS = 40;

/** The centre of some nodes, and their root-mean-square distance from it. */
export function spreadOf(xy: Float64Array, nodes: Uint32Array) {
  const mean = (of: (node: number) => number): number =>
    nodes.reduce((sum, node) => sum + of(node), 0) / nodes.length;
  // Measuring from one of the nodes gives coincident ones a radius of exactly zero.
  const [x, y] = [0, 1].map((axis) => {
    const origin = xy[2 * nodes[0] + axis];
    return origin + mean((node) => xy[2 * node + axis] - origin);
  });
  const square = (value: number): number => value * value;
  const variance = mean((node) => square(xy[2 * node] - x) + square(xy[2 * node + 1] - y));
  return { x, y, radius: Math.sqrt(variance) };
}

/** Shifts, scales, turns and perhaps mirrors all of `xy`, to bring `nodes` nearest to `goal`. */
export function align(xy: Float64Array, goal: Float64Array, nodes: Uint32Array): void {
  const [from, to] = [spreadOf(xy, nodes), spreadOf(goal, nodes)];
  const [plain, mirrored] = [1, -1].map((flip) => {
    let cos = 0;
    let sin = 0;
    for (const node of nodes) {
      const x = xy[2 * node] - from.x;
      const y = flip * (xy[2 * node + 1] - from.y);
      cos += x * (goal[2 * node] - to.x) + y * (goal[2 * node + 1] - to.y);
      sin += x * (goal[2 * node + 1] - to.y) - y * (goal[2 * node] - to.x);
    }
    const match = Math.sqrt(cos * cos + sin * sin);
    return { flip, match, cos: match > 0 ? cos / match : 1, sin: match > 0 ? sin / match : 0 };
  });
  const { flip, cos, sin } = mirrored.match > plain.match ? mirrored : plain;
  const scale = from.radius > 0 && to.radius > 0 ? to.radius / from.radius : 1;
  for (let at = 0; at < xy.length; at += 2) {
    const x = scale * (xy[at] - from.x);
    const y = scale * flip * (xy[at + 1] - from.y);
    xy[at] = to.x + x * cos - y * sin;
    xy[at + 1] = to.y + x * sin + y * cos;
  }
}

/** Moves the nodes that have a `goal` (the rest have NaN) to it, dragging their surroundings. */
export function warp(graph: Topology, xy: Float64Array, goal: Float64Array): void {
  const { start, node: neighbour } = adjacency(graph, 'both');
  const shift = goal.map((value, at) => (Number.isNaN(value) ? 0 : value - xy[at]));
  for (let sweep = 0; sweep < WARP_SWEEPS; sweep++) {
    for (let at = 0; at < xy.length; at++) {
      const [from, to] = [start[at >> 1], start[(at >> 1) + 1]];
      if (from === to || !Number.isNaN(goal[at])) continue;
      let sum = 0;
      for (let slot = from; slot < to; slot++) sum += shift[2 * neighbour[slot] + (at & 1)];
      shift[at] = sum / (to - from);
    }
  }
  for (let at = 0; at < xy.length; at++) xy[at] += shift[at];
}
