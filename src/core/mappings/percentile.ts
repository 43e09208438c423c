import { GraphinkError, oneOf, quote } from '../errors.js';
import { formatNumber } from '../data/describe.js';
import type { Context, Outcome } from './context.js';
import type { Described, Field, Range } from './descriptors.js';
import { numbersOf, readField } from './field.js';
import { highlight, type Emphasis } from './filter.js';
import { nameOf } from './predicate.js';
import { METHODS, percentilesOf, type Method } from './quantile.js';

/** Selects the values that lie strictly outside two percentiles. */
export interface Percentile extends Described<'percentile'>, Emphasis {
  readonly field: Field;
  readonly range?: Range;
  readonly method?: Method;
}

function checkPercents(range: unknown): Range {
  const isPercent = (end: unknown) => typeof end === 'number' && end >= 0 && end <= 100;
  if (Array.isArray(range) && range.length === 2 && range.every(isPercent)) {
    return [range[0], range[1]];
  }
  const given = range === undefined || range === null ? '' : `, not ${quote(range)}`;
  throw new GraphinkError(
    `percentile needs \`percRange\`: a low and a high percentile from 0 to 100${given}.` +
      ' Values outside them are selected, so 0 and 90 select the top tenth.',
  );
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) === 1;
  const suffix = isTeen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10];
  return formatNumber(number) + (suffix ?? 'th');
}

function describe([low, high]: Range): string {
  const sides = [
    low > 0 && `below the ${ordinal(low)}`,
    high < 100 && `above the ${ordinal(high)}`,
  ];
  return `${sides.filter(Boolean).join(' or ')} percentile`;
}

export function percentile(mapping: Percentile, context: Context): Outcome {
  const range = checkPercents(mapping.range);
  const method = oneOf('`method`', mapping.method ?? 'linear', METHODS);
  const data = readField(context, context.target, mapping.field);
  const numbers = numbersOf(data);
  const [low, high] = percentilesOf(numbers, range, method);
  const passes = new Uint8Array(numbers.length).map(
    (_, i) => +(numbers[i] < low || numbers[i] > high),
  );
  const label = `${nameOf(data)} ${describe(range)}`;
  return highlight(mapping, { passes, label, note: data.note }, context);
}
