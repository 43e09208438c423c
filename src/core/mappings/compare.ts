/** Compares a column with a user's value, giving 1 for each element that passes. */
import { GraphinkError, listChoices, quote, suggest } from '../errors.js';
import { levelKey, type CategoryColumn, type Column, type Level } from '../data/column.js';
import { formatLevel } from '../data/describe.js';
import { parseDuration } from '../data/duration.js';
import { parseIsoDate } from '../data/iso-date.js';
import type { Data, Source } from './field.js';

export const ORDERINGS = ['<', '<=', '>', '>='] as const;
export type Ordering = (typeof ORDERINGS)[number];

const HOLDS: Record<Ordering, <T>(a: T, b: T) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function subjectOf({ name }: Data): string {
  return name === '' ? 'the data' : quote(name);
}

const EXAMPLES = { date: '"2024-03-31"', duration: '"1 h 30 min"' };

/** The number that `text` stands for in a column of dates or durations, or else NaN. */
export function parseTime(text: string, column: Column): number {
  if (column.type === 'date') return parseIsoDate(text, column.zone);
  return column.type === 'duration' ? parseDuration(text) : NaN;
}

/** True and false count as 1 and 0. Text that is compared with dates or durations is one too. */
export function comparable(value: Level | null, column: Column): Level | null {
  if (typeof value === 'boolean') return Number(value);
  if (value === undefined || Number.isNaN(value)) return null;
  const { type } = column;
  if (typeof value !== 'string' || type === 'number' || type === 'category') return value;
  const time = parseTime(value, column);
  if (!Number.isNaN(time)) return time;
  throw new GraphinkError(`${quote(value)} is not a ${type} such as ${EXAMPLES[type]}.`);
}

/** Asks `test` once for each category, or once for each number. */
function where(column: Column, test: (value: Level | null, code: number) => boolean): Uint8Array {
  if (column.type !== 'category') {
    const { values } = column;
    return new Uint8Array(values.length).map((_, i) => +test(comparable(values[i], column), -1));
  }
  const byCode = [null, ...column.levels].map(
    (level, i) => +test(comparable(level, column), i - 1),
  );
  return new Uint8Array(column.codes.length).map((_, i) => byCode[column.codes[i] + 1]);
}

function rankOf(value: Level | null, { levels }: CategoryColumn, data: Data): number {
  const rank = levels.findIndex((level) => levelKey(level) === levelKey(value));
  if (rank >= 0) return rank;
  const choices = listChoices(levels.map(formatLevel));
  throw new GraphinkError(
    `${quote(value)} has no place in the order of ${subjectOf(data)}, which is ${choices}.`,
  );
}

/** Missing values fail. An ordered categorical compares by its own order. */
export function compare(data: Data, op: Ordering, value: Level | null): Uint8Array {
  const { column } = data;
  if (column.type === 'category' && column.ordered) {
    const rank = rankOf(value, column, data);
    return where(column, (level, code) => level !== null && HOLDS[op](code, rank));
  }
  const bound = comparable(value, column);
  return where(column, (level) => {
    if (level === null) return false;
    if (typeof level === typeof bound && typeof bound !== 'object') return HOLDS[op](level, bound);
    throw new GraphinkError(
      `${subjectOf(data)} holds ${quote(level)}, which ${op} cannot compare with ${quote(value)}.`,
    );
  });
}

/** `null` among the values picks the elements that have none. */
export function isAmong(data: Data, values: readonly (Level | null)[], source: Source): Uint8Array {
  const { column } = data;
  const wanted = new Set(values.map((value) => levelKey(comparable(value, column))));
  const passes = where(column, (level) => wanted.has(levelKey(level)));
  const text = values.find((value) => typeof value === 'string');
  const isTime = column.type === 'date' || column.type === 'duration';
  if (text !== undefined && !isTime && passes.length > 0 && !passes.includes(1)) {
    const near = column.type === 'category' ? suggest(text, column.levels.map(formatLevel)) : '';
    source.warn?.(`${subjectOf(data)} is never ${quote(text)}.${near}`);
  }
  return passes;
}
