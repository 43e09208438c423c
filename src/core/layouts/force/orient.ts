import { clamp } from '../../numbers.js';
import { boxOf, direction, type Size } from './geometry.js';

const ANGLES = 180;
/** Up to this many nodes, a tilt catches the eye more than unused space does. */
const FEW = 12;
const MOST_STRETCH = 1.15;

/** Turns a layout to the angle at which it can be drawn largest in the frame. */
export function orient(xy: Float64Array, [frameWidth, frameHeight]: Size): void {
  const breadths = new Float64Array(ANGLES).map((_, step) => breadthAt(xy, step / ANGLES / 2));
  let best = 0;
  let least = Infinity;
  for (let step = 0; step < ANGLES; step++) {
    const width = breadths[step] / frameWidth;
    const height = breadths[(step + ANGLES / 2) % ANGLES] / frameHeight;
    // Counting the area keeps long shapes level rather than along the diagonal.
    const fit = Math.max(width, height) + Math.sqrt(width * height);
    const cost = xy.length <= 2 * FEW ? fit * (1 + tilt(xy, step / ANGLES / 2)) : fit;
    if (cost < least) [best, least] = [step, cost];
  }
  const [cos, sin] = direction(best / ANGLES / 2);
  for (let at = 0; at < xy.length; at += 2) {
    const x = xy[at];
    xy[at] = x * cos + xy[at + 1] * sin;
    xy[at + 1] = xy[at + 1] * cos - x * sin;
  }
}

/** From 0, when the points' main axis is level or upright at this angle, to at most 1. */
function tilt(xy: Float64Array, turns: number): number {
  const [cos, sin] = direction(turns);
  let skew = 0;
  let spread = 0;
  for (let a = 0; a < xy.length; a += 2) {
    for (let b = 0; b < a; b += 2) {
      const dx = xy[a] - xy[b];
      const dy = xy[a + 1] - xy[b + 1];
      skew += (dx * cos + dy * sin) * (dy * cos - dx * sin);
      spread += dx * dx + dy * dy;
    }
  }
  return (2 * Math.abs(skew)) / spread;
}

function breadthAt(xy: Float64Array, turns: number): number {
  const [cos, sin] = direction(turns);
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < xy.length; at += 2) {
    const along = xy[at] * cos + xy[at + 1] * sin;
    if (along < low) low = along;
    if (along > high) high = along;
  }
  return high - low;
}

/** Stretches a layout a little towards the frame's shape, into space that would go unused. */
export function widen(xy: Float64Array, [frameWidth, frameHeight]: Size): void {
  const { width, height } = boxOf(xy);
  const spare = (frameWidth * height) / (frameHeight * width);
  const stretch = clamp(spare, 1 / MOST_STRETCH, MOST_STRETCH);
  for (let at = 0; at < xy.length; at += 2) xy[at] *= stretch;
}
