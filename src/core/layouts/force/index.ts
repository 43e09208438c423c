import type { Topology } from '../../graph/graph.js';
import { seededRandom } from '../../random.js';
import { boundsOf, magnify } from './geometry.js';
import { orient } from './orient.js';
import { pack } from './pack.js';
import { split } from './parts.js';
import { choosePivots, project } from './pivots.js';
import { relax } from './relax.js';
import { reduceStress, scaleToHops } from './stress.js';

export interface ForceOptions {
  readonly seed: number;
  /** Each node's radius in px once fitted. */
  readonly radii: Float64Array;
  /** The width and height in px that the result will be fitted into. */
  readonly frame: readonly [number, number];
}

/** The default layout. Gives x0, y0, x1, y1… with y up. */
export function force(
  graph: Topology,
  options: ForceOptions,
  report?: (done: number, positions: () => Float64Array) => void,
): Float64Array {
  const result = new Float64Array(2 * graph.nodeCount);
  if (graph.nodeCount < 2) return result;
  const random = seededRandom(options.seed);
  const { order, parts, isolated } = split(graph);
  const layouts = parts.map((part) => {
    const pivots = choosePivots(part, random);
    const xy = project(pivots, random);
    scaleToHops(pivots, xy);
    reduceStress(part, pivots, xy, { firstRate: 10, halvings: 4 }, random, () => {});
    magnify(xy, 3);
    relax(part, xy, () => {});
    orient(xy, options.frame);
    return xy;
  });
  const boxes = layouts.map((xy) => boundsOf(xy));
  const widths = Float64Array.from(boxes, (box) => box.width + 1);
  const heights = Float64Array.from(boxes, (box) => box.height + 1);
  const centres = pack({ widths, heights, loose: isolated, pitch: 1 }, options.frame);
  parts.forEach(({ first, size }, index) => {
    const { left, bottom, width, height } = boxes[index];
    for (let node = 0; node < size; node++) {
      const at = 2 * order[first + node];
      result[at] = layouts[index][2 * node] - left - width / 2 + centres[2 * index];
      result[at + 1] = layouts[index][2 * node + 1] - bottom - height / 2 + centres[2 * index + 1];
    }
  });
  order.subarray(order.length - isolated).forEach((node, index) => {
    result[2 * node] = centres[2 * (parts.length + index)];
    result[2 * node + 1] = centres[2 * (parts.length + index) + 1];
  });
  report?.(1, () => result);
  return result;
}
