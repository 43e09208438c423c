import { channels, pack, toHex, type Rgba } from '../color/rgba.js';
import type { Graphic } from './graphic.js';

/** `#rrggbb`, without the alpha that many SVG readers would reject. */
export function solidHex(color: Rgba): string {
  return toHex(color | 255);
}

/** How opaque an element is: its colour's own alpha times its alpha channel. */
export function opacityOf(color: Rgba, alpha: number): number {
  return ((color & 255) / 255) * alpha;
}

/** The attributes for a fill or a stroke. */
export function paint(property: 'fill' | 'stroke', color: Rgba, alpha = 1): Graphic['attributes'] {
  const opacity = opacityOf(color, alpha);
  return {
    [property]: solidHex(color),
    [`${property}-opacity`]: opacity < 1 ? opacity : undefined,
  };
}

/** The opaque colour that `color` appears as on `background`. */
export function flatten(color: Rgba, alpha: number, background: Rgba): Rgba {
  const above = channels(color);
  const below = channels(background);
  const cover = opacityOf(color, alpha);
  const mix = (index: number) => above[index] * cover + below[index] * (1 - cover);
  return pack(mix(0), mix(1), mix(2));
}
