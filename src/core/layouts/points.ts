/** Points kept as x0, y0, x1, y1… */
import { joined } from '../arrays.js';
import type { Placement } from './layout.js';

export type Point = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** The box around the finite points of x0, y0, x1, y1…, with y up; the origin if there are none. */
export function boundsOf(xy: Float64Array): Bounds {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let index = 0; index < xy.length; index += 2) {
    const x = xy[index];
    const y = xy[index + 1];
    if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return left <= right ? { left, right, bottom, top } : { left: 0, right: 0, bottom: 0, top: 0 };
}

export function pointOf(xy: Float64Array, node: number): Point {
  return [xy[2 * node], xy[2 * node + 1]];
}

export function isPlaced(xy: Float64Array, node: number): boolean {
  return Number.isFinite(xy[2 * node]) && Number.isFinite(xy[2 * node + 1]);
}

/** The points of `nodes`, in that order. */
export function pointsOf(xy: Float64Array, nodes: Uint32Array): Float64Array {
  return new Float64Array(2 * nodes.length).map((_, at) => xy[2 * nodes[at >> 1] + (at & 1)]);
}

export function boundsInView({ xy, inView = [] }: Placement): Bounds {
  const { left, right, bottom, top } = boundsOf(xy);
  return boundsOf(Float64Array.of(left, bottom, right, top, ...inView));
}

/** Where every place lies, before any is dragged. */
export function placesOf({ xy, clones }: Placement): Float64Array {
  if (!clones) return xy;
  return joined(Float64Array, [xy, clones]);
}
