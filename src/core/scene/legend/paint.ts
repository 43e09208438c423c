import { channels, pack, toHex, type Rgba } from '../../color/rgba.js';
import type { Mark } from '../marks.js';

/** The attributes for a fill or a stroke. Not every SVG reader knows eight-digit colours. */
export function paint(property: 'fill' | 'stroke', color: Rgba, alpha = 1): Mark['attributes'] {
  const [r, g, b, a] = channels(color);
  const opacity = (alpha * a) / 255;
  return {
    [property]: toHex(pack(r, g, b)),
    [`${property}-opacity`]: opacity < 1 ? opacity : undefined,
  };
}

/** The opaque colour that `color` appears as on `background`. */
export function flatten(color: Rgba, alpha: number, background: Rgba): Rgba {
  const above = channels(color);
  const below = channels(background);
  const cover = (alpha * above[3]) / 255;
  const mix = (index: number) => above[index] * cover + below[index] * (1 - cover);
  return pack(mix(0), mix(1), mix(2));
}
