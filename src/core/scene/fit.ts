import { boundsOf, type Bounds } from '../layouts/bounds.js';
import type { Placement } from '../layouts/layout.js';
import { lineOf, slopeOf, type Position } from '../mappers/position.js';
import type { Box, Fit } from './scene.js';

const MARGIN = 28;
const RIM_MARGIN = 8;
/** Labels are wider than they are tall, so the sides get this share of the width as well. */
const SIDE_SHARE = 0.015;

/** A handful of nodes should not fly to the corners. */
function widestSpread(nodeCount: number): number {
  return 40 + 200 * Math.sqrt(nodeCount);
}

/** The space around the outermost centres. Only very large nodes, loops and curves widen it. */
export function marginFor(reach: number): number {
  return Math.max(MARGIN, reach + RIM_MARGIN);
}

function boundsInView({ xy, inView = [] }: Placement): Bounds {
  const { left, right, bottom, top } = boundsOf(xy);
  return boundsOf(Float64Array.of(left, bottom, right, top, ...inView));
}

/** A linear mapper of the data from `low` to `high` onto so many pixels. */
function onto(low: number, high: number, pixels: number): Position {
  return { log: false, low, high, lowPos: 0, highPos: pixels };
}

/** Centres the positions in the plot, as large as they go with the same scale on both axes. */
export function fitTo(placement: Placement, plot: Box, margin: number): Fit {
  const { left, right, bottom, top } = boundsInView(placement);
  const room = (length: number) =>
    Math.min(widestSpread(placement.xy.length / 2), Math.max(length - 2 * margin, length / 2));
  const across = room(plot.width * (1 - 2 * SIDE_SHARE));
  const stretched = [
    slopeOf(onto(left, right, across)),
    slopeOf(onto(bottom, top, room(plot.height))),
  ];
  const largest = Math.min(...stretched);
  const scale = Number.isFinite(largest) && largest > 0 ? largest : 1;
  const { toScreen } = lineOf(onto(0, 1, scale));
  return {
    scaleX: scale,
    scaleY: -scale,
    offsetX: plot.x + plot.width / 2 - toScreen(left / 2 + right / 2),
    offsetY: plot.y + plot.height / 2 + toScreen(bottom / 2 + top / 2),
  };
}

export function toPixels(xy: Float64Array, fit: Fit): Float64Array {
  const pixels = new Float64Array(xy.length);
  for (let index = 0; index < xy.length; index += 2) {
    pixels[index] = xy[index] * fit.scaleX + fit.offsetX;
    pixels[index + 1] = xy[index + 1] * fit.scaleY + fit.offsetY;
  }
  return pixels;
}
