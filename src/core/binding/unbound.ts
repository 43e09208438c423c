/** Mappings as the builders make them, before there is a graph to bind them to. */
import { GraphinkError } from '../errors.js';
import { isObject } from '../guards.js';
import type { Constant, Field } from '../mappings/descriptors.js';
import { isKind } from '../mappings/kind-names.js';
import type { Mapping } from '../mappings/kinds.js';
import type { Values } from './data.js';

/** A descriptor whose fields may still be JavaScript values. */
export interface UnboundMapping {
  readonly kind: Mapping['kind'];
  readonly [option: string]: unknown;
}

/** What `fixed`, `sequential` and the like return, or a mapper's `of(…)`. */
export type AnyMapping = Mapping | UnboundMapping;

/** A mapping, a constant, or data: an attribute or measure, or the values themselves. */
export type ChannelValue = AnyMapping | Constant | Field | Values;

export function isPredicate(value: unknown): boolean {
  return (
    isObject(value) && 'op' in value && ['field', 'operand', 'operands'].some((key) => key in value)
  );
}

export function isMapping(value: unknown): value is UnboundMapping {
  return isObject(value) && isKind(value.kind);
}

export function toUnbound(value: ChannelValue): UnboundMapping {
  if (isMapping(value)) return value;
  if (value === undefined || value === null) {
    throw new GraphinkError(`a mapping, a constant or data is needed, not ${value}.`);
  }
  if (isPredicate(value)) {
    throw new GraphinkError('a predicate only selects. Use filtering(base, matched, predicate).');
  }
  const isConstant = typeof value === 'number' || typeof value === 'boolean';
  return isConstant ? { kind: 'fixed', value } : { kind: 'auto', field: value };
}
