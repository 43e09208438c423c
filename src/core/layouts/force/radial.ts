import { direction } from './geometry.js';
import { type Part, search } from './parts.js';

/** A tree in rings around its centre, each branch in its own wedge: a start with no tangles. */
export function radialTree(part: Part): Float64Array {
  const { size, start, neighbour } = part;
  const depth = new Int32Array(size);
  const queue = new Uint32Array(size);
  const weight = new Float64Array(size);
  const hangFrom = (root: number): void => {
    search(part, root, depth, queue);
    weight.fill(1);
    for (let at = size - 1; at > 0; at--) {
      const node = queue[at];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        if (depth[neighbour[slot]] < depth[node]) weight[neighbour[slot]] += weight[node];
      }
    }
  };
  hangFrom(0);
  hangFrom(queue.findLast((node) => 2 * weight[node] > size) ?? 0);

  const xy = new Float64Array(2 * size);
  const wedgeStart = new Float64Array(size);
  const wedge = new Float64Array(size).fill(1);
  for (const node of queue) {
    const [cos, sin] = direction(wedgeStart[node] + wedge[node] / 2);
    xy[2 * node] = depth[node] * cos;
    xy[2 * node + 1] = depth[node] * sin;
    let turns = wedgeStart[node];
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const child = neighbour[slot];
      if (depth[child] < depth[node]) continue;
      wedgeStart[child] = turns;
      wedge[child] = (wedge[node] * weight[child]) / (weight[node] - 1);
      turns += wedge[child];
    }
  }
  return xy;
}
