import { countUpTo, refuse } from '../checks.js';
import { formatValue } from '../data/describe.js';
import { GraphinkError, quote } from '../errors.js';
import type { Context, Outcome } from './context.js';
import type { Described, Field } from './descriptors.js';
import { numbersOf, readField, type Data } from './field.js';
import type { Mapping } from './kinds.js';
import { nodeNames } from './names.js';
import { at } from './series.js';

/** Labels the `count` elements with the highest values of `field`, and no others. */
export interface Top extends Described<'top'> {
  readonly count: number;
  readonly field: Field;
  /** By default, a node's name, or an edge's value of `field`. */
  readonly text?: Mapping;
}

/** Of equal values the earlier wins, and a missing one never does. */
function highest(numbers: Float64Array, count: number, among?: Uint8Array): Uint32Array {
  return Uint32Array.from(numbers.keys())
    .filter((element) => !Number.isNaN(numbers[element]) && (!among || among[element] === 1))
    .sort((a, b) => numbers[b] - numbers[a] || a - b)
    .subarray(0, count);
}

function usualText({ column }: Data, context: Context): (element: number) => string {
  if (context.target === 'nodes') return nodeNames(context).nameOf;
  return (edge) => formatValue(column, edge);
}

export function top({ count, field, text }: Top, context: Context): Outcome {
  const { target, type, words, shown } = context;
  if (type !== 'text') {
    throw new GraphinkError(
      `top chooses labels, and cannot give a ${type}. Use percentile or filtering.`,
    );
  }
  const most = countUpTo(Infinity)('count', count) ?? refuse('count', 'given', count);
  const data = readField(context, target, field);
  const numbers = numbersOf(data);
  const chosen = highest(numbers, most, shown?.[target]);
  if (chosen.length === 0 && numbers.length > 0 && !shown) {
    context.warn?.(`nothing is labelled, since ${quote(data.name || 'the data')} has no values.`);
  }
  const given = text && context.evaluate(text);
  const spell = usualText(data, context);
  const values = new Float64Array(numbers.length);
  // An element that `text` says nothing of was still asked for.
  for (const element of chosen) {
    values[element] = (given && at(given, element)) || words.add(spell(element));
  }
  return { values, guides: [] };
}
