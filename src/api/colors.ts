import { parseColor as parse, toHex } from '../core/color/color.js';
import {
  colormapInfo,
  colormapNames,
  inHex,
  type ColormapInfo,
  type HexColormap,
} from '../core/color/colormap.js';
import { oneOf } from '../core/errors.js';
import { toColormap } from '../core/mappings/constant.js';
import { toSpec, type ColormapLike } from './registry.js';

function namesIn(group: ColormapInfo['group']): readonly string[] {
  return Object.freeze(colormapNames().filter((name) => colormapInfo(name)?.group === group));
}

/** The names of the colormaps that run steadily from light to dark, or back. */
export const SCALABLE_COLORMAPS = namesIn('scalable');
/** The names of the palettes for categories. */
export const QUALITATIVE_COLORMAPS = namesIn('qualitative');

/** A colour's hex code. Anything else, numbers included, comes back unchanged. */
export function parseColor<T>(value: T): string | T {
  const color = typeof value === 'number' ? null : parse(value);
  return color === null ? value : toHex(color);
}

/** A colormap's name and hex codes. It refuses a name that is not among `acceptable`. */
export function parseColormap(cmap: ColormapLike, acceptable?: readonly string[]): HexColormap {
  const colormap = toColormap(toSpec(cmap));
  if (acceptable) oneOf('colormap', colormap.name, acceptable);
  return inHex(colormap);
}
