import { toColors } from '../color/color.js';
import { columnLength, valueAt, type Column } from '../data/column.js';
import { formatValue } from '../data/describe.js';
import { encode } from './constant.js';
import { constantOutcome, withFallback, type Context, type Outcome } from './context.js';
import type { Constant, Fixed } from './descriptors.js';
import { checkLength } from './field.js';

function encodeAll(levels: readonly Constant[], context: Context): ArrayLike<number> {
  // Together, tuples tell whether they are fractions or bytes.
  if (context.type === 'color' && levels.every(Array.isArray)) return toColors(levels);
  return levels.map((level) => encode(level, context));
}

function encodeEach(column: Column, context: Context): Float64Array {
  const values = new Float64Array(columnLength(column));
  if (context.type === 'text') {
    const first = context.words.addRun(values.length, (index) => formatValue(column, index));
    return values.map((_, index) => (valueAt(column, index) === null ? NaN : first + index));
  }
  if (column.type !== 'category') {
    return column.values.map((value) => (Number.isNaN(value) ? NaN : encode(value, context)));
  }
  const encoded = encodeAll(column.levels, context);
  return values.map((_, index) => encoded[column.codes[index]] ?? NaN);
}

/** Each element's own value, unmapped. */
export function literally(column: Column, context: Context): Outcome {
  return { ...withFallback(encodeEach(column, context), context.standard), guides: [] };
}

export function fixed(mapping: Fixed, context: Context): Outcome {
  if ('value' in mapping) return constantOutcome(encode(mapping.value, context));
  return literally(checkLength(context.graph, context.target, mapping.column), context);
}
