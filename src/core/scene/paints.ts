import { toHex, type Rgba } from '../color/rgba.js';

/** `#rrggbb`, without the alpha that many SVG readers would reject. */
export function solidHex(color: Rgba): string {
  return toHex(color | 255);
}

/** How opaque an element is: its colour's own alpha times its alpha channel. */
export function opacityOf(color: Rgba, alpha: number): number {
  return ((color & 255) / 255) * alpha;
}
