import { GraphinkError, oneOf, quote } from '../errors.js';
import { columnLength, valueAt, type Level } from '../data/column.js';
import { formatDatum } from '../data/describe.js';
import { comparable, compare, isAmong, ORDERINGS, type Ordering } from './compare.js';
import type { Context } from './context.js';
import type { Field } from './descriptors.js';
import { readField, type Data } from './field.js';

/** A test of one field. Dates and durations are milliseconds, or text: ISO 8601, or "2 h". */
type Test = { readonly field: Field } & (
  | { readonly op: Ordering | '==' | '!='; readonly value: Level | null }
  | { readonly op: 'in'; readonly values: readonly (Level | null)[] }
  | { readonly op: 'between'; readonly low: Level; readonly high: Level }
  | { readonly op: 'is'; readonly label?: string }
);

export type Predicate =
  | Test
  | { readonly op: 'and' | 'or'; readonly operands: readonly Predicate[] }
  | { readonly op: 'not'; readonly operand: Predicate };

/** The elements that pass a test, and the test in plain words. */
export interface Selection {
  readonly passes: Uint8Array;
  readonly label: string;
  readonly note?: string;
}

const OPS = [...ORDERINGS, '==', '!=', 'in', 'between', 'is', 'and', 'or', 'not'];
const WORDS = { '<': 'below', '<=': 'at most', '>': 'above', '>=': 'at least' };
const DATE_WORDS = { '<': 'before', '<=': 'up to', '>': 'after', '>=': 'from' };
const MOST_LISTED = 4;
const DEEPEST_NESTING = 500;

export function nameOf({ name }: Data): string {
  return name || 'value';
}

function spell({ column }: Data, value: Level | null): string {
  if (value === null) return 'missing';
  return formatDatum(column, typeof value === 'string' ? comparable(value, column) : value);
}

function spellAll(data: Data, values: readonly (Level | null)[]): string {
  if (values.length === 0 || values.length > MOST_LISTED) return `one of ${values.length} values`;
  const words = values.map((value) => spell(data, value));
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' or ');
}

function negate(passes: Uint8Array): Uint8Array {
  return passes.map((pass) => 1 - pass);
}

function applyTest(test: Test, data: Data, context: Context): Selection {
  const [name, { column }] = [nameOf(data), data];
  switch (test.op) {
    case 'is': {
      const passes = new Uint8Array(columnLength(column)).map((_, i) => +!!valueAt(column, i));
      return { passes, label: test.label ?? (data.name || 'selected') };
    }
    case 'in': {
      const passes = isAmong(data, test.values, context);
      return { passes, label: `${name} is ${spellAll(data, test.values)}` };
    }
    case 'between': {
      const [above, below] = [compare(data, '>=', test.low), compare(data, '<=', test.high)];
      const label = `${name} from ${spell(data, test.low)} to ${spell(data, test.high)}`;
      return { passes: above.map((pass, index) => pass & below[index]), label };
    }
    case '==':
    case '!=': {
      const [passes, value] = [isAmong(data, [test.value], context), spell(data, test.value)];
      if (test.op === '==') return { passes, label: `${name} is ${value}` };
      return { passes: negate(passes), label: `${name} is not ${value}` };
    }
    default: {
      const words = (column.type === 'date' ? DATE_WORDS : WORDS)[test.op];
      const passes = compare(data, test.op, test.value);
      return { passes, label: `${name} ${words} ${spell(data, test.value)}` };
    }
  }
}

export function select(predicate: Predicate, context: Context, depth = 0): Selection {
  if (typeof predicate !== 'object' || predicate === null) {
    throw new GraphinkError(`${quote(predicate)} is not a predicate.`);
  }
  if (depth > DEEPEST_NESTING) {
    throw new GraphinkError(`predicates nest more than ${DEEPEST_NESTING} deep.`);
  }
  oneOf('comparison', predicate.op, OPS);
  if ('field' in predicate) {
    const data = readField(context, context.target, predicate.field);
    return { ...applyTest(predicate, data, context), note: data.note };
  }
  if (predicate.op === 'not') {
    const { passes, label, note } = select(predicate.operand, context, depth + 1);
    return { passes: negate(passes), label: `not (${label})`, note };
  }
  const { op, operands } = predicate;
  if (!operands?.length) throw new GraphinkError(`${quote(op)} needs something to test.`);
  const parts = operands.map((operand) => {
    const part = select(operand, context, depth + 1);
    return 'operands' in operand && operand.op !== op
      ? { ...part, label: `(${part.label})` }
      : part;
  });
  return parts.reduce((a, b) => ({
    passes: a.passes.map((pass, i) => (op === 'and' ? pass & b.passes[i] : pass | b.passes[i])),
    label: `${a.label} ${op} ${b.label}`,
    note: a.note ?? b.note,
  }));
}
