/** The mappings of the npm package. Each function only builds a descriptor. */
import type { Level } from '../core/graph/column.js';
import type * as Descriptor from '../core/mappings/descriptors.js';
import type { Constant, Field } from '../core/mappings/descriptors.js';
import type { Mapping } from '../core/mappings/kinds.js';

export interface QualitativeOptions {
  /** Each category's value. Use a `Map` where categories are not text. */
  readonly mapping?: ReadonlyMap<Level | null, Constant> | Readonly<Record<string, Constant>>;
  readonly cmap?: string | readonly Constant[];
  /** For missing and unlisted values. */
  readonly fallback?: Constant;
  readonly title?: string;
}

export interface SequentialOptions extends Pick<
  Descriptor.Sequential,
  'inRange' | 'outRange' | 'fallback' | 'title'
> {
  readonly scale?: 'lin' | 'log' | 'sqrt' | 'exp';
  readonly cmap?: string | readonly Constant[];
}

function toSpec(cmap?: string | readonly Constant[]): Descriptor.ColormapSpec | undefined {
  return typeof cmap === 'object' ? { colors: cmap } : cmap;
}

/** One value for every element, even if it is also the name of an attribute. */
export function fixed(value: Constant): Mapping {
  return { kind: 'fixed', value };
}

/** One value for each category, from `mapping` or from the colormap `cmap`. */
export function qualitative(field: Field, options: QualitativeOptions = {}): Mapping {
  const { mapping, cmap, ...rest } = options;
  const pairs = mapping && (mapping instanceof Map ? [...mapping] : Object.entries(mapping));
  return { ...rest, kind: 'qualitative', field, pairs, cmap: toSpec(cmap) };
}

/** Numbers or dates, scaled onto `outRange` or the colormap `cmap`. */
export function sequential(field: Field, options: SequentialOptions = {}): Mapping {
  return { ...options, kind: 'sequential', field, cmap: toSpec(options.cmap) };
}
