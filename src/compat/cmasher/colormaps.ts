/** CMasher's functions. */
import { CMASHER_BIBTEX } from './citation.js';
import { inHex, type ColormapInfo, type HexColormap } from '../../core/color/colormap.js';
import { colormapsFromData, colormapsFromFiles } from './custom.js';
import type { ColormapFile } from './files/read.js';
import { colormapType } from './lightness.js';
import { subColormap, takeColors, type Rgb, type TakeOptions } from './sample.js';
import { toColormap } from '../../core/mappings/constant.js';
import { checked } from '../../api/descriptor.js';
import {
  register,
  registeredNames,
  withTable,
  toSpec,
  type ColormapLike,
} from '../../api/registry.js';

/** `N` evenly spaced colours, or with null every colour in `cmapRange`. */
export function takeCmapColors(
  cmap: ColormapLike,
  N: number | null,
  options: TakeOptions & { readonly returnFmt: 'str' | 'hex' },
): string[];
export function takeCmapColors(
  cmap: ColormapLike,
  N: number | null,
  options?: TakeOptions & { readonly returnFmt?: 'float' | 'norm' | 'int' | '8bit' },
): Rgb[];
export function takeCmapColors(
  cmap: ColormapLike,
  N: number | null,
  options?: TakeOptions,
): (Rgb | string)[];
export function takeCmapColors(cmap: ColormapLike, N: number | null, options: TakeOptions = {}) {
  return takeColors(toColormap(toSpec(cmap)), N, checked(options, ['cmapRange', 'returnFmt']));
}

/** The part from `start` to `stop`, within 0 to 1, or `N` colours of it. It is not registered. */
export function getSubCmap(
  cmap: ColormapLike,
  start: number,
  stop: number,
  options: { readonly N?: number | null } = {},
): HexColormap {
  const { N = null } = checked(options, ['N']);
  return inHex(subColormap(toColormap(toSpec(cmap)), start, stop, N));
}

/** How lightness runs along a colormap. */
export function getCmapType(cmap: ColormapLike): ColormapInfo['type'] {
  return colormapType(toColormap(toSpec(cmap)));
}

/** Adds `cmr.NAME` and `cmr.NAME_r`. Rows run to 255 if any value exceeds 1, and else to 1. */
export function registerCmap(name: string, data: ColormapLike): void {
  register(colormapsFromData(name, withTable(data), registeredNames()));
}

/** Registers the colormap of one file, or those of a folder's files: all of them or none. */
export function importCmaps(files: ColormapFile | readonly ColormapFile[]): void {
  register(colormapsFromFiles([files].flat(), registeredNames()));
}

/** The BibTeX entry with which to cite CMasher's colormaps. */
export function getBibtex(): string {
  return CMASHER_BIBTEX;
}
