/** Fields that can be compared, and the tests that this makes. Both are plain data. */
import { GraphinkError, quote } from '../core/errors.js';
import { isPredicate } from '../core/binding/unbound.js';
import type { Level } from '../core/data/column.js';
import type { MeasureName } from '../core/data/measures/catalogue.js';
import type { Field } from '../core/mappings/descriptors.js';
import { checked, withMethods } from './descriptor.js';

/** `null` stands for a missing value. */
export type Comparand = Level | Date | null;

/** A test of nodes or edges, for `filtering` and the `filter` option. */
export interface Predicate {
  readonly op: string;
  and(...others: Predicate[]): Predicate;
  or(...others: Predicate[]): Predicate;
  not(): Predicate;
}

/** The tests of an attribute or a measure. A missing value fails every test but `ne`, and `eq` or `isIn` with `null`. */
export interface Comparisons {
  lt(value: Comparand): Predicate;
  le(value: Comparand): Predicate;
  gt(value: Comparand): Predicate;
  ge(value: Comparand): Predicate;
  eq(value: Comparand): Predicate;
  ne(value: Comparand): Predicate;
  isIn(values: Iterable<Comparand>): Predicate;
  /** Both ends are included. */
  between(low: Comparand, high: Comparand): Predicate;
  /** The same data without its signs, to map or to test. */
  abs(): Field & Comparisons;
}

export function toLevel(value: Comparand): Level | null {
  return value instanceof Date ? value.getTime() : value;
}

function predicate(data: { readonly op: string; readonly [part: string]: unknown }): Predicate {
  const join =
    (op: string) =>
    (...others: Predicate[]) => {
      for (const other of others) {
        if (!isPredicate(other)) throw new GraphinkError(`${quote(other)} is not a predicate.`);
      }
      // A long chain stays flat.
      const own = data.op === op ? (data.operands as Predicate[]) : [data];
      return predicate({ op, operands: [...own, ...others] });
    };
  const not = () => predicate({ op: 'not', operand: data });
  return withMethods(data, { and: join('and'), or: join('or'), not });
}

function comparable(field: Exclude<Field, string>): Field & Comparisons {
  const against = (op: string) => (value: Comparand) =>
    predicate({ op, field, value: toLevel(value) });
  const isIn = (values: Iterable<Comparand>) => {
    if (typeof values !== 'object' || !values?.[Symbol.iterator]) {
      throw new GraphinkError(`isIn needs a list of values, not ${quote(values)}.`);
    }
    return predicate({ op: 'in', field, values: Array.from(values, toLevel) });
  };
  return withMethods(field, {
    lt: against('<'),
    le: against('<='),
    gt: against('>'),
    ge: against('>='),
    eq: against('=='),
    ne: against('!='),
    isIn,
    abs: () => comparable({ ...field, absolute: true }),
    between: (low: Comparand, high: Comparand) =>
      predicate({ op: 'between', field, low: toLevel(low), high: toLevel(high) }),
  });
}

/** A stored attribute, even if a measure has the same name. */
export function attribute(name: string): Field & Comparisons {
  return comparable({ attribute: name });
}

/** A structural measure, even if an attribute has the same name. */
export function measure(
  name: MeasureName,
  options: { readonly weight?: string; readonly exact?: boolean } = {},
): Field & Comparisons {
  return comparable({ measure: name, ...checked(options, ['weight', 'exact']) });
}
