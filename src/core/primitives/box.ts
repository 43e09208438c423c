import type { PixelPoint } from './camera.js';
import type { Box } from '../scene/scene.js';

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function middleOf({ x, y, width, height }: Box): PixelPoint {
  return { x: x + width / 2, y: y + height / 2 };
}

export function contains(outer: Box, { x, y, width, height }: Box): boolean {
  const fitsAcross = x >= outer.x && x + width <= outer.x + outer.width;
  return fitsAcross && y >= outer.y && y + height <= outer.y + outer.height;
}

/** Zero for a point inside the box. */
export function distanceTo(box: Box, x: number, y: number): number {
  const dx = Math.max(box.x - x, 0, x - box.x - box.width);
  const dy = Math.max(box.y - y, 0, y - box.y - box.height);
  return Math.sqrt(dx * dx + dy * dy);
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
