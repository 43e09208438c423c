import type { Column, Level } from '../graph/column.js';

/**
 * Where data comes from. A bare name is an attribute or a measure: see `readField`. A column is
 * the user's own values, in graph order.
 */
export type Field =
  | string
  | { readonly attribute: string }
  | { readonly measure: string; readonly weight?: string; readonly exact?: boolean }
  | { readonly column: Column; readonly name?: string };

/** A colour, size, opacity or word, as the user wrote it. */
export type Constant = Level;

/** A colormap's name, or a list of colours. */
export type ColormapSpec =
  string | { readonly name?: string; readonly colors: readonly Constant[] };

export type Range = readonly [number, number];

/** What every mapping has. */
export interface Described<Kind extends string> {
  readonly kind: Kind;
  /** The heading of its legend, in place of the field's name. */
  readonly title?: string;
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
  readonly cmap?: ColormapSpec;
  readonly fallback?: Constant;
}

export interface Sequential extends Described<'sequential'> {
  readonly field: Field;
  readonly scale?: string;
  readonly outRange?: Range;
  readonly inRange?: Range;
  readonly cmap?: ColormapSpec;
  readonly fallback?: Constant;
}
