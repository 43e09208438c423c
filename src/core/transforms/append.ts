/** Rows of one table after those of another, for painting. Labels are not carried over. */
import { categorize } from '../data/column.js';
import type { Target } from '../data/graph.js';
import { channelType, drawnChannels } from '../figure/channels.js';
import { choicesOf } from '../mappings/choices.js';
import { at, wordAt, type Series } from '../mappings/series.js';
import type { Network, Table } from '../primitives/table.js';

type Numbers = Float64Array | Uint32Array | Uint8Array;
type Counts = readonly [number, number];

function appendSeries(first: Series, second: Series, [count, more]: Counts, isWorded: boolean) {
  const read = isWorded ? wordAt : at;
  const isUniform = first.values.length === 1 && second.values.length === 1;
  if (isUniform && read(first, 0) === read(second, 0)) return first;
  const valueAt = (row: number) => (row < count ? read(first, row) : read(second, row - count));
  if (!isWorded) {
    return { ...first, values: new Float64Array(count + more).map((_, row) => +valueAt(row)) };
  }
  const { codes, levels } = categorize(count + more, valueAt);
  return { ...first, values: new Float64Array(codes), words: levels };
}

/** A column that one table lacks is 0 there. */
function appendArrays(first: Numbers | undefined, second: Numbers | undefined, counts: Counts) {
  const [count, more] = counts;
  const width = Math.max((first?.length ?? 0) / (count || 1), (second?.length ?? 0) / (more || 1));
  const Kind = (first ?? second)?.constructor as new (length: number) => Numbers;
  const whole = new Kind(width * (count + more));
  whole.set(first ?? []);
  whole.set(second ?? [], width * count);
  return whole;
}

/** What is about the whole table is taken from `first`. */
export function appendRows<T extends Target>(
  target: T,
  first: Network[T],
  second: Network[T],
): Network[T] {
  if (second.count === 0) return first;
  const counts = [first.count, second.count] as const;
  const [one, other] = [first, second].map((table: Table): Record<string, unknown> => ({
    ...table,
  }));
  const columns: Record<string, unknown> = {};
  for (const name of Object.keys({ ...one, ...other })) {
    if (!ArrayBuffer.isView(one[name] ?? other[name])) continue;
    columns[name] = appendArrays(one[name] as Numbers, other[name] as Numbers, counts);
  }
  for (const name of drawnChannels(target)) {
    const isWorded = choicesOf(channelType(target, name)) !== undefined;
    columns[name] = appendSeries(one[name] as Series, other[name] as Series, counts, isWorded);
  }
  return { ...first, ...columns, count: first.count + second.count };
}
