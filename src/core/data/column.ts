import type { Zone } from './zone.js';

export type Scalar = string | number | boolean;

/** One distinct value of a category column. A list is a tuple: a position, a colour, a factor. */
export type Level = Scalar | readonly (Scalar | null)[];

/** What numbers stand for. Dates are milliseconds since 1970, in UTC, and durations milliseconds. */
export interface Unit {
  readonly type: 'number' | 'date' | 'duration';
  /** The zone in which dates are shown. */
  readonly zone?: Zone;
}

/** NaN marks a missing value. */
export interface NumberColumn extends Unit {
  readonly values: Float64Array;
}

/** Each code indexes `levels`; -1 marks a missing value. */
export interface CategoryColumn {
  readonly type: 'category';
  readonly codes: Int32Array;
  readonly levels: readonly Level[];
  /** Set when the order of `levels` means something, as in "low, medium, high". */
  readonly ordered?: boolean;
}

/** One value for each node, or for each edge. */
export type Column = NumberColumn | CategoryColumn;

export function numberColumn(values: ArrayLike<number>): NumberColumn {
  return {
    type: 'number',
    values: values instanceof Float64Array ? values : Float64Array.from(values),
  };
}

export function columnLength(column: Column): number {
  return column.type === 'category' ? column.codes.length : column.values.length;
}

export function valueAt(column: Column, index: number): Level | null {
  if (column.type === 'category') return column.levels[column.codes[index]] ?? null;
  const value = column.values[index];
  return Number.isNaN(value) ? null : value;
}

/** A `Map` key under which equal levels meet, and 1, "1" and [1] stay apart. */
export function levelKey(level: Level | null): Scalar | null {
  if (typeof level === 'string') return level.startsWith('\0') ? `\0${level}` : level;
  return typeof level === 'object' && level !== null ? `\0${JSON.stringify(level)}` : level;
}

function isMissing(value: unknown): boolean {
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || Number.isNaN(value);
}

function toScalar(value: unknown): Scalar {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return value;
  }
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

function toLevel(value: unknown): Level {
  if (!Array.isArray(value)) return toScalar(value);
  return value.map((item) => (isMissing(item) ? null : toScalar(item)));
}

/** Numbers the distinct values by first appearance. */
export function categorize(count: number, valueOf: (index: number) => unknown): CategoryColumn {
  const codes = new Int32Array(count).fill(-1);
  const levels: Level[] = [];
  const known = new Map<Scalar | null, number>();
  for (let index = 0; index < count; index++) {
    const value = valueOf(index);
    if (isMissing(value)) continue;
    const level = toLevel(value);
    const key = levelKey(level);
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = levels.push(level) - 1));
    codes[index] = code;
  }
  return { type: 'category', codes, levels };
}

/** The narrowest column that holds `values`. Null, undefined, NaN and holes are missing. */
export function columnFrom(values: ArrayLike<unknown>): Column {
  let numbers = true;
  let dates = true;
  for (let index = 0; index < values.length && (numbers || dates); index++) {
    if (isMissing(values[index])) continue;
    numbers &&= typeof values[index] === 'number';
    dates &&= values[index] instanceof Date;
  }
  if (!numbers && !dates) return categorize(values.length, (index) => values[index]);
  const column = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) column[index] = Number(values[index] ?? NaN);
  return { type: numbers ? 'number' : 'date', values: column };
}

export function asCategories(column: Column): CategoryColumn {
  if (column.type === 'category') return column;
  return categorize(column.values.length, (index) => column.values[index]);
}

/** The values at `rows`. A row that is not there, such as -1, gives a missing value. */
export function gatherColumn(column: Column, rows: Int32Array | Uint32Array): Column {
  return column.type === 'category'
    ? { ...column, codes: Int32Array.from(rows, (row) => column.codes[row] ?? -1) }
    : { ...column, values: Float64Array.from(rows, (row) => column.values[row] ?? NaN) };
}
