/** The mappings that read data. Each function only builds a descriptor. */
import { GraphinkError, quote } from '../core/errors.js';
import { toUnbound, type ChannelValue, type UnboundMapping } from '../core/binding/unbound.js';
import type { Values } from '../core/binding/data.js';
import type { Constant, OpenRange, Range } from '../core/mappings/descriptors.js';
import {
  checked,
  LEGEND_OPTIONS,
  withMethods,
  type Data,
  type LegendOptions,
} from './descriptor.js';
import { toLevel, type Comparand } from './predicates.js';
import { toSpec, type ColormapLike } from './registry.js';

type NumberFunction = (value: number) => number;

/** The options of `qualitative`. */
export interface QualitativeOptions extends LegendOptions {
  /** Each category's value. Use a `Map` where categories are not text; `null` is all others. */
  readonly mapping?: ReadonlyMap<Comparand, Constant> | Readonly<Record<string, Constant>>;
  readonly cmap?: ColormapLike;
  /** For missing and unlisted values. */
  readonly fallback?: Constant;
}

/** The options of `sequential`. */
export interface SequentialOptions extends LegendOptions {
  /** A function is given each value's share of `inRange`, from 0 to 1. */
  readonly scale?: 'lin' | 'log' | 'sqrt' | 'exp' | NumberFunction;
  /** A null end comes from the data. */
  readonly inRange?: OpenRange | readonly [Date | null, Date | null];
  readonly outRange?: Range;
  /** The value at the middle of the colormap. */
  readonly center?: number | Date;
  /** Applied to each scaled value. */
  readonly postProcessor?: NumberFunction;
  readonly cmap?: ColormapLike;
  readonly fallback?: Constant;
}

/** What `sequential` returns. */
export interface SequentialMapping extends UnboundMapping {
  /** A mapping that first passes each share, from 0 to 1, through `curve`. */
  also(curve: NumberFunction): SequentialMapping;
}

/** One value for all elements, or one for each, taken literally. */
export function fixed(value: Constant | Values): UnboundMapping {
  return { kind: 'fixed', value };
}

/** One value for each category, from `mapping` or from the colormap `cmap`. */
export function qualitative(field: Data, options: QualitativeOptions = {}): UnboundMapping {
  const { mapping, cmap, ...rest } = checked(options, [
    'mapping',
    'cmap',
    'fallback',
    ...LEGEND_OPTIONS,
  ]);
  const entries = mapping && (mapping instanceof Map ? [...mapping] : Object.entries(mapping));
  const pairs = entries?.map(([key, value]) => [toLevel(key), value]);
  return { ...rest, kind: 'qualitative', field, pairs, cmap: toSpec(cmap) };
}

/** The options of `top`. */
export interface TopOptions {
  /** The data to rank by, which by default is the degree. Of equal values, the first wins. */
  readonly by?: Data;
  /** What the labels say. By default, a node's name, or an edge's value of `by`. */
  readonly text?: ChannelValue;
}

/** Labels exactly the `count` nodes, or edges, that rank highest, and no others. */
export function top(count: number, options: TopOptions = {}): UnboundMapping {
  const { by = 'degree', text } = checked(options, ['by', 'text']);
  return { kind: 'top', count, field: by, ...(text !== undefined && { text: toUnbound(text) }) };
}

function withAlso(
  draft: UnboundMapping & { readonly curves?: NumberFunction[] },
): SequentialMapping {
  const also = (curve: NumberFunction) => {
    if (typeof curve === 'function')
      return withAlso({ ...draft, curves: [...(draft.curves ?? []), curve] });
    throw new GraphinkError(`also needs a function, not ${quote(curve)}.`);
  };
  return withMethods(draft, { also });
}

/** Numbers or dates, scaled onto `outRange` or the colormap `cmap`. */
export function sequential(field: Data, options: SequentialOptions = {}): SequentialMapping {
  const { cmap, inRange, center, postProcessor, ...rest } = checked(options, [
    'scale',
    'inRange',
    'outRange',
    'center',
    'postProcessor',
    'cmap',
    'fallback',
    ...LEGEND_OPTIONS,
  ]);
  return withAlso({
    ...rest,
    kind: 'sequential',
    field,
    inRange: Array.isArray(inRange) ? inRange.map(toLevel) : inRange,
    ...(center !== undefined && { center: toLevel(center) }),
    post: postProcessor,
    cmap: toSpec(cmap),
  });
}
