import { GraphinkError, listChoices, quote, suggest } from '../errors.js';
import { builtinColors } from './builtins.js';
import { FAMILIES } from './colormap-table.js';
import { DEFAULT_PALETTE } from './palette.js';
import { toHex, type Rgba } from './rgba.js';

export interface Colormap {
  readonly name: string;
  readonly colors: Uint32Array;
}

/** A colormap as users and descriptors hold it. */
export interface HexColormap {
  readonly name: string;
  readonly colors: string[];
}

export interface ColormapInfo {
  /** How lightness runs along the table, as CMasher classifies it. */
  readonly type: 'sequential' | 'diverging' | 'cyclic' | 'qualitative' | 'misc';
  /** "scalable" and "qualitative" are the maps that dsstools lists under those names. */
  readonly group: 'scalable' | 'qualitative' | 'cmasher' | 'other';
}

const CATALOGUE: ReadonlyMap<string, ColormapInfo> = new Map<string, ColormapInfo>([
  [DEFAULT_PALETTE.name, { type: 'qualitative', group: 'other' }],
  ...FAMILIES.flatMap(([group, type, names]) =>
    names.split(' ').map((name) => [name, { type, group }] as const),
  ),
]);

const COMMON = ['viridis', 'magma', 'Blues', 'RdBu', 'coolwarm', 'tab10', 'cmr.rainforest'];

function forwardName(name: string): string {
  return name.endsWith('_r') ? name.slice(0, -2) : name;
}

/** Every built-in name. Each also has a reversed twin, not listed, whose name ends in `_r`. */
export function colormapNames(): string[] {
  return [...CATALOGUE.keys()];
}

/** The type and group of a built-in colormap or its reversed twin; null for any other name. */
export function colormapInfo(name: string): ColormapInfo | null {
  return CATALOGUE.get(forwardName(name)) ?? null;
}

/** Whether a built-in colormap has a neutral middle. Lightness alone misjudges three of them. */
export function isDiverging(name: string): boolean {
  const forward = forwardName(name);
  if (forward === 'managua' || forward === 'vanimo') return true;
  return forward !== 'turbo' && colormapInfo(name)?.type === 'diverging';
}

/** As in CMasher, the prefix may be left out, so "copper" means "cmr.copper". */
export function preferCmasher(name: string): string {
  return colormapInfo(`cmr.${name}`) ? `cmr.${name}` : name;
}

/** Unpacks the table on every call, so keep the result. */
export function colormapNamed(name: string): Colormap {
  if (!colormapInfo(name)) {
    const names = colormapNames().flatMap((known) => [known, `${known}_r`]);
    const near = suggest(preferCmasher(name), names);
    throw new GraphinkError(
      `unknown colormap ${quote(name)}.${near} The choices are matplotlib's and CMasher's ` +
        `names, such as ${listChoices(COMMON)}; add "_r" to reverse one.`,
    );
  }
  const forward = forwardName(name);
  const colors =
    forward === DEFAULT_PALETTE.name ? DEFAULT_PALETTE.colors.slice() : builtinColors(forward);
  return { name, colors: forward === name ? colors : colors.reverse() };
}

export function inHex({ name, colors }: Colormap): HexColormap {
  return { name, colors: Array.from(colors, toHex) };
}

/** The entry that `t`, from 0 to 1, falls in: never a blend. NaN is transparent. */
export function colorAt({ colors }: Colormap, t: number): Rgba {
  if (Number.isNaN(t)) return 0;
  return colors[Math.min(colors.length - 1, Math.max(0, Math.floor(t * colors.length)))];
}
