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
import type { ColormapSpec, Constant } from '../core/mappings/descriptors.js';
import { withTable } from './registry.js';

/** A colormap's name, a list of colours, or what `parseColormap` returns. */
export type ColormapLike = ColormapSpec | readonly Constant[];

/** What a descriptor holds: a registered name becomes its table. */
export function toSpec(cmap: ColormapLike): ColormapSpec;
export function toSpec(cmap?: ColormapLike): ColormapSpec | undefined;
export function toSpec(cmap?: ColormapLike): ColormapSpec | undefined {
  return Array.isArray(cmap) ? { colors: cmap } : withTable(cmap as ColormapSpec | undefined);
}

function namesIn(group: ColormapInfo['group']): readonly string[] {
  return Object.freeze(colormapNames().filter((name) => colormapInfo(name)?.group === group));
}

export const SCALABLE_COLORMAPS = namesIn('scalable');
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
