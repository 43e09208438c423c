import { channels, pack, type Rgba } from '../../color/rgba.js';
import type { Mark } from '../marks.js';
import { opacityOf, solidHex } from '../paints.js';

/** The attributes for a fill or a stroke. */
export function paint(property: 'fill' | 'stroke', color: Rgba, alpha = 1): Mark['attributes'] {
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
