import { clamp } from '../numbers.js';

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
export function zoomedAbout(
  camera: Camera,
  factor: number,
  { x, y }: { x: number; y: number },
): Camera {
  const zoom = clamp(camera.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const step = zoom / camera.zoom;
  return { zoom, panX: x - (x - camera.panX) * step, panY: y - (y - camera.panY) * step };
}
