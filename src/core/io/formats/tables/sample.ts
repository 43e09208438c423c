import { parseDate } from '../values/dates.js';
import { isMissingMarker } from '../values/infer.js';
import { parseNumber } from '../values/numbers.js';

export const SAMPLED_ROWS = 200;

/** The top of a table, from a file or from memory. Its shape is decided from this alone. */
export interface Sample {
  /** A distinct name for each column. */
  readonly names: readonly string[];
  /** The headings as written, if there are any. */
  readonly header?: readonly string[];
  /** Cells as text. A row may be shorter than `names`. */
  readonly rows: readonly (readonly string[])[];
  /** Exact up to one more than the number of columns, which is enough to tell a square. */
  countRows(): number;
  /** Set for an array or a pivot table, whose type already speaks for a matrix. */
  readonly isGrid?: boolean;
}

export type Kind = 'empty' | 'integer' | 'fraction' | 'date' | 'flag' | 'text';

/** What a column's sampled values are like. */
export interface Profile {
  readonly kind: Kind;
  /** One for each row: blank if missing, and with "2.0" as "2". */
  readonly cells: readonly string[];
  readonly distinct: ReadonlySet<string>;
  /** How many cells are not missing. */
  readonly filled: number;
}

export function numberIn(cell: string): number | undefined {
  return parseNumber(cell, '.') ?? parseNumber(cell, ',');
}

export function isFlag(cell: string): boolean {
  return /^(?:true|false)$/i.test(cell);
}

function kindOf(values: readonly string[]): Kind {
  if (values.length === 0) return 'empty';
  if (values.every((value) => /^-?\d+$/.test(value))) return 'integer';
  if (values.every((value) => numberIn(value) !== undefined)) return 'fraction';
  if (values.every(isFlag)) return 'flag';
  const isDate = (value: string) =>
    /^\d\d?:\d\d/.test(value) || (parseDate(value, true) ?? parseDate(value, false)) !== undefined;
  return values.every(isDate) ? 'date' : 'text';
}

function plainCell(cell = ''): string {
  if (isMissingMarker(cell)) return '';
  const number = /[.,]/.test(cell) ? numberIn(cell) : undefined;
  return Number.isSafeInteger(number) ? String(number) : cell;
}

const PROFILES = new WeakMap<Sample, Profile[]>();

export function profile(sample: Sample, column: number): Profile {
  const known = PROFILES.get(sample) ?? [];
  PROFILES.set(sample, known);
  if (known[column]) return known[column];
  const cells = sample.rows.map((row) => plainCell(row[column]));
  const values = cells.filter(Boolean);
  const distinct = new Set(values);
  return (known[column] = { kind: kindOf([...distinct]), cells, distinct, filled: values.length });
}

export function isNumeric({ kind }: Profile): boolean {
  return kind === 'integer' || kind === 'fraction';
}

export function isUnique({ cells, distinct }: Profile): boolean {
  return distinct.size === cells.length;
}

export function countShared(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let count = 0;
  for (const value of one) count += Number(other.has(value));
  return count;
}

/** The share of `items` that pass `test`, or 0 of none. */
export function shareOf<T>(items: readonly T[], test: (item: T, at: number) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1);
}
