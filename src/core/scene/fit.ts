import { boundsOf } from '../layouts/bounds.js';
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

/** Centres the positions in the plot, as large as they go with the same scale on both axes. */
export function fitTo(xy: Float64Array, plot: Box, margin: number): Fit {
  const { left, right, bottom, top } = boundsOf(xy);
  const room = (length: number) =>
    Math.min(widestSpread(xy.length / 2), Math.max(length - 2 * margin, length / 2));
  const across = room(plot.width * (1 - 2 * SIDE_SHARE));
  const largest = Math.min(across / (right - left), room(plot.height) / (top - bottom));
  const scale = Number.isFinite(largest) && largest > 0 ? largest : 1;
  return {
    scaleX: scale,
    scaleY: -scale,
    offsetX: plot.x + plot.width / 2 - scale * (left / 2 + right / 2),
    offsetY: plot.y + plot.height / 2 + scale * (bottom / 2 + top / 2),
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
