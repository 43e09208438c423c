/** The colormaps that this program has registered. Descriptors get their colours, never a name. */
import type { HexColormap } from '../core/color/colormap.js';
import type { ColormapSpec, Constant } from '../core/mappings/descriptors.js';

const registered = new Map<string, HexColormap>();

export function registeredNames(): string[] {
  return [...registered.keys()];
}

export function register(colormaps: readonly HexColormap[]): void {
  for (const colormap of colormaps) registered.set(colormap.name, colormap);
}

/** The table behind a registered name. Anything else comes back unchanged. */
export function withTable<T>(cmap: T): T | HexColormap {
  return (typeof cmap === 'string' && registered.get(cmap)) || cmap;
}

/** A colormap's name, a list of colours, or what `parseColormap` returns. */
export type ColormapLike = ColormapSpec | readonly Constant[];

/** What a descriptor holds: a registered name becomes its table. */
export function toSpec(cmap: ColormapLike): ColormapSpec;
export function toSpec(cmap?: ColormapLike): ColormapSpec | undefined;
export function toSpec(cmap?: ColormapLike): ColormapSpec | undefined {
  return Array.isArray(cmap) ? { colors: cmap } : withTable(cmap as ColormapSpec | undefined);
}
