import { asCategories, type CategoryColumn } from '../data/column.js';
import { formatDatum } from '../data/describe.js';
import { inReadingOrder } from '../data/order.js';
import { withFallback, type Outcome } from './context.js';
import type { Data } from './field.js';
import type { GuideEntry } from './guide.js';

export interface Categories {
  readonly column: CategoryColumn;
  /** The codes in use: in the column's own order if it has one, else by first appearance. */
  readonly used: number[];
  readonly counts: Uint32Array;
  /** Those of `used` that deserve a look of their own, if not all do. */
  readonly major?: number[];
  /** What a legend calls a category, in place of its value. */
  readonly nameOf?: (code: number) => string;
  readonly note?: string;
  readonly tooltip?: string;
}

export function categoriesOf(data: Data): Categories {
  const column = asCategories(data.column);
  const counts = new Uint32Array(column.levels.length);
  const used: number[] = [];
  for (let index = 0; index < column.codes.length; index++) {
    const code = column.codes[index];
    if (code >= 0 && counts[code]++ === 0) used.push(code);
  }
  return { column, counts, used: column.ordered ? inReadingOrder(column, used) : used };
}

interface Assignment {
  /** The value of each listed code, in the legend's order. */
  readonly values: ReadonlyMap<number, number>;
  readonly fallback: number;
  /** What the categories that are not listed share, if that is not the fallback. */
  readonly other?: number;
  readonly title?: string;
}

/** Gives each element the value of its category, and describes that. */
export function assign(data: Data, categories: Categories, assignment: Assignment): Outcome {
  const { column, counts, used, nameOf, note = data.note, tooltip } = categories;
  const { values: listed, fallback, other, title = data.name } = assignment;
  const byCode = new Float64Array(counts.length).fill(other ?? NaN);
  for (const [code, value] of listed) byCode[code] = value;
  const values = new Float64Array(column.codes.length);
  for (let index = 0; index < values.length; index++) {
    values[index] = column.codes[index] < 0 ? NaN : byCode[column.codes[index]];
  }

  const labelOf = (code: number) => nameOf?.(code) ?? formatDatum(data.column, column.levels[code]);
  const total = (codes: number[]) => codes.reduce((sum, code) => sum + counts[code], 0);
  const unlisted = used.filter((code) => !listed.has(code));
  const entries: GuideEntry[] = [
    ...[...listed].map(([code, value]) => ({ label: labelOf(code), value, count: counts[code] })),
    { label: 'other', value: other ?? fallback, count: total(unlisted) },
    { label: 'no value', value: fallback, count: values.length - total(used) },
  ].filter(({ count }) => count > 0);
  const shown = [...listed.keys()].filter((code) => counts[code] > 0);
  const rows = new Int32Array(counts.length).fill(shown.length);
  shown.forEach((code, row) => (rows[code] = row));
  const rowOf = (element: number) => rows[column.codes[element]] ?? entries.length - 1;
  const guide = { title, name: data.name, note, ...(tooltip && { tooltip }), entries, rowOf };
  return { ...withFallback(values, fallback), guides: [guide] };
}
