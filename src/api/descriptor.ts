/** What the builders share. */
import { GraphinkError, oneOf, quote } from '../core/errors.js';
import type { Values } from '../core/binding/data.js';
import type { Field } from '../core/mappings/descriptors.js';

/**
 * The name of an attribute or a measure, an array in graph order, a Map or a record by node id, a
 * list of node sets, or a function of the element.
 */
export type Data = Field | Values;

/** What a mapping may say about its legend. */
export interface LegendOptions {
  /** The heading, in place of the data's name. */
  readonly title?: string;
  /** False leaves this mapping's legend out. */
  readonly legend?: boolean;
}

export const LEGEND_OPTIONS = ['title', 'legend'] as const;

/** The options that were given. Null means not given, and an unknown name is a mistake. */
export function checked<T extends object>(
  options: T,
  names: readonly (keyof T & string)[],
  what = 'option',
): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new GraphinkError(`options go in an object, unlike ${quote(options)}.`);
  }
  for (const name of Object.keys(options)) oneOf(what, name, names);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) as T;
}

/** A copy of `data` with methods that are not enumerable, so that it remains plain data. */
export function withMethods<Data extends object, Methods extends object>(
  data: Data,
  methods: Methods,
) {
  const copy = { ...data };
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(copy, name, { value });
  return copy as Data & Methods;
}
