/** The mappings that nest others. Whatever a channel takes may stand for a nested mapping. */
import { GraphinkError } from '../core/errors.js';
import {
  isPredicate,
  toUnbound,
  type ChannelValue,
  type UnboundMapping,
} from '../core/binding/unbound.js';
import type { Level } from '../core/data/column.js';
import type { Constant, Range } from '../core/mappings/descriptors.js';
import type { FromNode } from '../core/mappings/from-node.js';
import type { Method } from '../core/mappings/quantile.js';
import { checked, LEGEND_OPTIONS, type Data, type LegendOptions } from './descriptor.js';
import { toLevel, type Comparand, type Predicate } from './predicates.js';

/** The options of `filtering`. */
export interface FilteringOptions extends LegendOptions {
  /** What the field's value must equal, or a function of it. By default, it must be truthy. */
  readonly predicate?: Comparand | ((value: never) => unknown);
  /** The legend's words for the elements that a function or truthy data selects. */
  readonly label?: string;
}

/** The options of `percentile`. */
export interface PercentileOptions extends LegendOptions {
  /** Values strictly outside these two percentiles are selected. */
  readonly percRange: Range;
  readonly method?: Method;
}

type Roles<Name extends string> = LegendOptions & { readonly [Role in Name]?: ChannelValue };

function nested<T extends LegendOptions>(options: T, names: readonly (keyof T & string)[]) {
  const { title, legend, ...roles } = checked(options, [...names, ...LEGEND_OPTIONS]);
  const drafts = Object.entries(roles).map(([name, value]) => [
    name,
    toUnbound(value as ChannelValue),
  ]);
  return { ...Object.fromEntries(drafts), title, legend };
}

function toPredicate(where: Predicate | Data, { predicate, label }: FilteringOptions) {
  if (isPredicate(where)) {
    if (predicate === undefined && label === undefined) return where;
    throw new GraphinkError('`predicate` and `label` go with a field, not with a ready predicate.');
  }
  if (predicate === undefined) return { op: 'is', field: where, label };
  if (typeof predicate === 'function') return { op: 'is', field: where, label, test: predicate };
  return { op: '==', field: where, value: toLevel(predicate) };
}

/** Elements that pass a test take `matched`, unless `base` has no value for them. */
export function filtering(
  base: ChannelValue,
  matched: ChannelValue,
  where: Predicate | Data,
  options: FilteringOptions = {},
): UnboundMapping {
  const { title, legend } = checked(options, ['predicate', 'label', ...LEGEND_OPTIONS]);
  const both = { base: toUnbound(base), matched: toUnbound(matched) };
  return { kind: 'filter', ...both, where: toPredicate(where, options), title, legend };
}

/** Elements whose value lies outside two percentiles take `matched`. */
export function percentile(
  base: ChannelValue,
  matched: ChannelValue,
  field: Data,
  options: PercentileOptions,
): UnboundMapping {
  const { percRange, ...rest } = checked(options ?? {}, ['percRange', 'method', ...LEGEND_OPTIONS]);
  const both = { base: toUnbound(base), matched: toUnbound(matched) };
  return { ...rest, kind: 'percentile', ...both, field, range: percRange };
}

/** Edges take the value of their source (`incoming`), their target (`outgoing`), or of both. */
export function fromNode(
  mapping: ChannelValue,
  source: FromNode['source'],
  options: LegendOptions & { readonly fallback?: Constant } = {},
): UnboundMapping {
  const rest = checked(options, ['fallback', ...LEGEND_OPTIONS]);
  return { ...rest, kind: 'fromNode', mapping: toUnbound(mapping), source };
}

/** Values for the node `ego`, its neighbours, its edges, and all other elements. */
export function egoMapping(
  ego: Level,
  mapping: Roles<'ego' | 'neighbors' | 'egoEdge' | 'other'>,
): UnboundMapping {
  const roles = nested(mapping, ['ego', 'neighbors', 'egoEdge', 'other']);
  return { ...roles, kind: 'ego', centre: { id: ego } };
}

/** The node `centre`, its neighbours and their edges take their role's value, else `egoNetwork`. */
export function filterEgoNetwork(
  base: ChannelValue,
  egoNetwork: ChannelValue | null,
  centre: Level,
  options: Roles<'ego' | 'incoming' | 'outgoing' | 'mutuals'> = {},
): UnboundMapping {
  return {
    ...nested(options, ['ego', 'incoming', 'outgoing', 'mutuals']),
    kind: 'egoNetwork',
    centre: { id: centre },
    base: toUnbound(base),
    network: egoNetwork == null ? undefined : toUnbound(egoNetwork),
  };
}
