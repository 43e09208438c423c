import type { Placement } from '../../layouts/layout.js';
import { boundsInView, type Bounds } from '../../layouts/points.js';
import { lineOf, slopeOf, type Position } from '../../mappings/position.js';
import type { Box, Fit, Frame } from '../scene.js';
import { areAlike } from '../../mappings/rounding.js';

const MARGIN = 28;
const NODE_MARGIN = 8;
/** Labels are wider than they are tall, so the sides get this share of the width as well. */
const SIDE_SHARE = 0.015;

/** With the origin more pixels away than this, rounding would move nodes visibly. */
const FARTHEST_ORIGIN = 2 ** 49;

/** A handful of nodes should not fly to the corners. */
function widestSpread(nodeCount: number): number {
  return 40 + 200 * Math.sqrt(nodeCount);
}

/** The space around the outermost centres. Only very large nodes, loops and curves widen it. */
export function marginFor(reach: number): number {
  return Math.max(MARGIN, reach + NODE_MARGIN);
}

/** A linear mapper of the data from `low` to `high` onto so many pixels. */
function onto(low: number, high: number, pixels: number): Position {
  return { log: false, low, high, lowPos: 0, highPos: pixels };
}

/** The scale that fills `pixels`, infinite if there is no extent, and the largest that is accurate. */
function axisScale(low: number, high: number, pixels: number) {
  const finest = FARTHEST_ORIGIN / Math.max(Math.abs(low), Math.abs(high));
  if (areAlike(low, high))
    return { filling: Infinity, finest: low === high ? finest : finest / 64 };
  return { filling: Math.min(finest, slopeOf(onto(low, high, pixels))), finest };
}

/** Pixels per unit, as many as fit, and the same on both axes unless the placement may stretch. */
function scalesFor(placement: Placement, bounds: Bounds, room: Frame): [number, number] {
  const most = placement.axes ? Infinity : widestSpread(placement.xy.length / 2);
  const across = axisScale(bounds.left, bounds.right, Math.min(most, room.width));
  const up = axisScale(bounds.bottom, bounds.top, Math.min(most, room.height));
  const usable = (scale: number, otherwise: number) =>
    Number.isFinite(scale) && scale > 0 ? scale : otherwise;
  const shared = usable(Math.min(across.filling, up.filling), 1);
  const scaleOf = ({ filling, finest }: typeof across) =>
    Math.min(finest, placement.stretch ? usable(filling, shared) : shared);
  return [scaleOf(across), scaleOf(up)];
}

/** Centres the positions in the plot, as large as they go. */
export function fitTo(placement: Placement, plot: Box, margin: number): Fit {
  const bounds = boundsInView(placement);
  const room = (length: number) => Math.max(length - 2 * margin, length / 2);
  const [across, up] = scalesFor(placement, bounds, {
    width: room(plot.width * (1 - 2 * SIDE_SHARE)),
    height: room(plot.height),
  });
  const middle = (low: number, high: number, scale: number) =>
    lineOf(onto(0, 1, scale)).toScreen(low / 2 + high / 2);
  return {
    scaleX: across,
    scaleY: -up,
    offsetX: plot.x + plot.width / 2 - middle(bounds.left, bounds.right, across),
    offsetY: plot.y + plot.height / 2 + middle(bounds.bottom, bounds.top, up),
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
