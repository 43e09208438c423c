/** No finite number of pixels per unit spreads out positions that are nearly the least a double holds. */
import { magnitudeOf } from '../magnitude.js';
import type { Axis, Placement } from './layout.js';

const TINY = 1e-290;
const UNIT = 1e-300;

function isTiny(values: Float64Array): boolean {
  const largest = magnitudeOf(values);
  return largest > 0 && largest < TINY;
}

/** `placement`, with such positions in a smaller unit, which the title of an axis names. */
export function magnified(placement: Placement): Placement {
  const { xy, stretch, axes, inView } = placement;
  if (inView || !xy.some((value) => value !== 0 && Math.abs(value) < TINY)) return placement;
  const tiny = [0, 1].map((axis) => isTiny(stretch ? xy.filter((_, at) => at % 2 === axis) : xy));
  const titled = (axis: Axis, index: number) =>
    tiny[index] ? { ...axis, title: `${axis.title} (× ${UNIT})` } : axis;
  return {
    ...placement,
    xy: xy.map((value, at) => (tiny[at % 2] ? value / UNIT : value)),
    axes: axes && { x: titled(axes.x, 0), y: titled(axes.y, 1) },
  };
}
