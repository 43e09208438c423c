import { clamp } from '../numbers.js';
import { middleOf } from './box.js';
import type { Box } from '../scene/scene.js';

/** In the scene's pixels, or in the screen's. */
export interface PixelPoint {
  readonly x: number;
  readonly y: number;
}

/** A point of the scene appears on screen at `point × zoom + pan`. */
export interface Camera {
  readonly zoom: number;
  readonly panX: number;
  readonly panY: number;
}

export const FITTED: Camera = { zoom: 1, panX: 0, panY: 0 };

/**
 * How much larger than at the fitted zoom nodes and edge widths appear. They grow more slowly than
 * distances, so that zooming in opens up a crowd.
 */
export function growth(zoom: number): number {
  return zoom <= 1 ? zoom : Math.min(6, zoom ** 0.4);
}

export const MIN_ZOOM = 0.2;
export const MAX_ZOOM = 500;

export function isSameCamera(one: Camera, other: Camera): boolean {
  return one.zoom === other.zoom && one.panX === other.panX && one.panY === other.panY;
}

/** `camera`, zoomed as far towards `factor` as it may go, with the screen's (x, y) kept in place. */
export function zoomedAbout(camera: Camera, factor: number, { x, y }: PixelPoint): Camera {
  const zoom = clamp(camera.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const step = zoom / camera.zoom;
  return { zoom, panX: x - (x - camera.panX) * step, panY: y - (y - camera.panY) * step };
}

/** Where on screen a point of the scene appears. */
export function pointOnScreen(
  { zoom, panX, panY }: Camera,
  [x, y]: readonly number[],
): [number, number] {
  return [x * zoom + panX, y * zoom + panY];
}

/** Where on screen the mark at `index` of `xy` appears. */
export function onScreen(
  { zoom, panX, panY }: Camera,
  xy: Float64Array,
  index: number,
): PixelPoint {
  return { x: xy[2 * index] * zoom + panX, y: xy[2 * index + 1] * zoom + panY };
}

/** The point of the scene that appears at the screen's (x, y). */
export function inScene({ zoom, panX, panY }: Camera, { x, y }: PixelPoint): PixelPoint {
  return { x: (x - panX) / zoom, y: (y - panY) / zoom };
}

/** The camera that has the scene's (x, y) in the middle of `plot`, as near to `wanted` zoom as it may. */
export function centredOn(plot: Box, { x, y }: PixelPoint, wanted: number): Camera {
  const zoom = clamp(wanted, MIN_ZOOM, MAX_ZOOM);
  const middle = middleOf(plot);
  return { zoom, panX: middle.x - zoom * x, panY: middle.y - zoom * y };
}
