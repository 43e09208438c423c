import { direction, distance } from './geometry.js';
import type { Part } from './parts.js';

/** The ways that edges run in a square lattice, and in a triangular or hexagonal one. */
const BEARINGS = [4, 6];

/** The perfect lattice of which `xy` is a bent copy, if there is one. */
export function straighten(part: Part, xy: Float64Array): Float64Array | undefined {
  for (const count of BEARINGS) {
    const compass = Array.from({ length: count }, (_, step) => direction(step / count));
    const lattice = retrace(part, xy, compass);
    if (lattice) return lattice;
  }
  return undefined;
}

/**
 * Walks outwards in unit steps, rounding each turn to a point of the compass. A bend is too slight
 * at any one node to survive that. Gives up if two routes to a node disagree.
 */
function retrace(part: Part, xy: Float64Array, compass: readonly [number, number][]) {
  const { size, start, neighbour } = part;
  const lattice = new Float64Array(2 * size);
  /** The neighbour from which each node was reached, and the bearing back to it. */
  const parent = new Int32Array(size).fill(-1);
  const back = new Uint8Array(size);
  parent[0] = neighbour[start[0]];
  // Nodes are numbered breadth first, so each has been reached before its turn.
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      if (parent[other] >= 0) {
        if (Math.abs(distance(lattice, node, other) - 1) > 1e-6) return undefined;
        continue;
      }
      const bearing = (back[node] + turn(xy, node, parent[node], other, compass)) % compass.length;
      lattice[2 * other] = lattice[2 * node] + compass[bearing][0];
      lattice[2 * other + 1] = lattice[2 * node + 1] + compass[bearing][1];
      parent[other] = node;
      back[other] = (bearing + compass.length / 2) % compass.length;
    }
  }
  return lattice;
}

/** The angle at `node` from one neighbour to another, in points of the compass. */
function turn(
  xy: Float64Array,
  node: number,
  from: number,
  to: number,
  compass: readonly [number, number][],
): number {
  const ax = xy[2 * from] - xy[2 * node];
  const ay = xy[2 * from + 1] - xy[2 * node + 1];
  const bx = xy[2 * to] - xy[2 * node];
  const by = xy[2 * to + 1] - xy[2 * node + 1];
  const match = (step: number): number =>
    compass[step][0] * (ax * bx + ay * by) + compass[step][1] * (ax * by - ay * bx);
  let best = 0;
  for (let step = 1; step < compass.length; step++) if (match(step) > match(best)) best = step;
  return best;
}
