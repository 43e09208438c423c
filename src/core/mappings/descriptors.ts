import type { Column, Level } from '../data/column.js';
import type { Curve } from './curve.js';
import type { KeptScale } from './kept.js';

/**
 * Where data comes from. A bare name is an attribute or a measure: see `readField`. A column is
 * the user's own values, in graph order. `absolute` drops the values' signs.
 */
export type Field =
  | string
  | { readonly attribute: string; readonly absolute?: boolean }
  | {
      readonly measure: string;
      readonly weight?: string;
      readonly exact?: boolean;
      readonly absolute?: boolean;
    }
  | { readonly column: Column; readonly name?: string };

/** A colour, size, opacity or word, as the user wrote it. */
export type Constant = Level;

/** A colormap's name, or a list of colours. */
export type ColormapSpec =
  string | { readonly name?: string; readonly colors: readonly Constant[] };

export type Range = readonly [number, number];

/** A null end comes from the data. */
export type OpenRange = readonly [number | null, number | null];

/** What every mapping has. */
export interface Described<Kind extends string> {
  readonly kind: Kind;
  /** The heading of its legend, in place of the field's name. */
  readonly title?: string;
  /** False leaves its legend out. */
  readonly legend?: boolean;
  /** Shows its colormap in miniature beside these words, in place of a bar. */
  readonly icon?: string;
  /** The colours and ranges that earlier graphs had. Only a channel's outermost mapping has it. */
  readonly kept?: readonly KeptScale[];
}

/** One value for all elements, or one for each, taken literally. */
export type Fixed = Described<'fixed'> &
  ({ readonly value: Constant } | { readonly column: Column });

/** Data, mapped as its type suggests. A name that names nothing is a constant. */
export interface Auto extends Described<'auto'> {
  readonly field: Field;
  readonly cmap?: ColormapSpec;
}

export interface Qualitative extends Described<'qualitative'> {
  readonly field: Field;
  /** Categories and their values. The key `null` stands for all others. */
  readonly pairs?: readonly (readonly [Level | null, Constant])[];
  /** Cuts each category that is a list to `slice(start, end)`; one item left stands alone. */
  readonly start?: number;
  readonly end?: number;
  readonly cmap?: ColormapSpec;
  readonly fallback?: Constant;
}

/** Data that helps to set a range. A column may have any length; `rows` picks some of it. */
export type Pooled = Field | { readonly field: Field; readonly rows: readonly number[] };

export interface Sequential extends Described<'sequential'> {
  readonly field: Field;
  /** The datum that stands in for missing ones and for those that are not above 0. */
  readonly fill?: number;
  /** Applied to the data and to the ends of its range, before a linear scale. */
  readonly transform?: Curve;
  readonly inRange?: OpenRange;
  /** The datum at the middle of the colormap or of `outRange`. */
  readonly center?: number;
  /** Where open ends and the histogram come from, in place of `field`. */
  readonly pool?: readonly Pooled[];
  /** Applied to each value's share of the range, last first, before `scale`. */
  readonly also?: readonly Curve[];
  readonly scale?: string | Curve;
  /** For the scale "eqhist": see `Equalising`. */
  readonly bins?: number;
  readonly rescaleDiscreteLevels?: boolean;
  readonly outRange?: Range;
  /** Applied to each number within `outRange`, before `cmap`. */
  readonly post?: Curve;
  readonly cmap?: ColormapSpec;
  /**
   * Treats the colours as bins: a value on an edge is in the upper bin despite rounding, and an
   * empty range is one such edge, where otherwise it gives everything the middle colour.
   */
  readonly binned?: boolean;
  /** Treats the colours as Chaco's bands: only the very end of the range gets the last one. */
  readonly banded?: boolean;
  /** For values beyond the first and the second end of the range, in place of clamping. */
  readonly below?: Constant;
  readonly above?: Constant;
  readonly fallback?: Constant;
}
