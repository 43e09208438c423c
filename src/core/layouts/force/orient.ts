import { boundsOf, direction, type Size } from './geometry.js';

const ANGLES = 180;
const MOST_STRETCH = 1.15;

/** Turns a layout to the angle at which it can be drawn largest in the frame. */
export function orient(xy: Float64Array, [frameWidth, frameHeight]: Size): void {
  const extents = new Float64Array(ANGLES).map((_, step) => extent(xy, step / ANGLES / 2));
  let best = 0;
  let least = Infinity;
  for (let step = 0; step < ANGLES; step++) {
    const width = extents[step] / frameWidth;
    const height = extents[(step + ANGLES / 2) % ANGLES] / frameHeight;
    // Counting the area keeps long shapes level rather than along the diagonal.
    const cost = Math.max(width, height) + Math.sqrt(width * height);
    if (cost < least) [best, least] = [step, cost];
  }
  const [cos, sin] = direction(best / ANGLES / 2);
  for (let at = 0; at < xy.length; at += 2) {
    const x = xy[at];
    xy[at] = x * cos + xy[at + 1] * sin;
    xy[at + 1] = xy[at + 1] * cos - x * sin;
  }
}

function extent(xy: Float64Array, turns: number): number {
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
  const { width, height } = boundsOf(xy);
  const spare = (frameWidth * height) / (frameHeight * width);
  const stretch = Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, spare));
  for (let at = 0; at < xy.length; at += 2) xy[at] *= stretch;
}
