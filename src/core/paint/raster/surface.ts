import { growth, type Camera } from '../../primitives/camera.js';
import type { Box, Frame } from '../../scene/scene.js';

export interface Viewport {
  readonly camera: Camera;
  /** What to paint, in the screen's CSS pixels. */
  readonly box: Box;
  readonly pixelRatio: number;
}

/** Straight RGBA, as in ImageData; transparent where nothing is. */
export interface Pixels extends Frame {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** A viewport in device pixels. A point of the scene lands at `point × scale + (left, top)`. */
export interface Surface extends Frame {
  readonly zoom: number;
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  /** Device pixels to one unit of a node's size or an edge's width. */
  readonly magnify: number;
}

export function surfaceOf({ camera, box, pixelRatio }: Viewport): Surface {
  return {
    width: Math.max(1, Math.round(box.width * pixelRatio)),
    height: Math.max(1, Math.round(box.height * pixelRatio)),
    zoom: camera.zoom,
    scale: camera.zoom * pixelRatio,
    left: (camera.panX - box.x) * pixelRatio,
    top: (camera.panY - box.y) * pixelRatio,
    magnify: growth(camera.zoom) * pixelRatio,
  };
}

/** Clamps to the range from 0 to 1. */
export function unit(value: number): number {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}

/** How much of a pixel a band covers, `distance` from the band's middle. */
export function bandCover(distance: number, halfWidth: number): number {
  return unit(halfWidth - distance + 0.5) - unit(0.5 - halfWidth - distance);
}

/** Whether a box, grown by `margin`, is wholly off the surface. Its corners come in any order. */
export function misses(
  { width, height }: Frame,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  margin: number,
): boolean {
  return (
    (x0 < -margin && x1 < -margin) ||
    (y0 < -margin && y1 < -margin) ||
    (x0 > width + margin && x1 > width + margin) ||
    (y0 > height + margin && y1 > height + margin)
  );
}
