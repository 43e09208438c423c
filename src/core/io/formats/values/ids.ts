import { numberColumn, type Column } from '../../../data/column.js';

const CANONICAL_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;

/** Distinct ids as written, or as numbers if that loses nothing. */
export function columnOfIds(levels: string[]): Column {
  if (levels.every((id) => CANONICAL_INTEGER.test(id))) return numberColumn(levels.map(Number));
  return { type: 'category', codes: Int32Array.from(levels.keys()), levels };
}

const WHOLE_FLOAT = /^-?(?:0|[1-9]\d{0,14})\.0$|^-?\d\.\d{18}e\+(?:0\d|1[0-4])$/;

/**
 * What reads the ids in `columns`. pandas writes 2 as "2.0" throughout a column that has a blank,
 * and NumPy as "2.000000000000000000e+00". Where the first `rows` show only that, it is undone.
 */
export function wholeIds(
  rows: readonly (readonly string[])[],
  columns: readonly number[],
): (cell: string) => string {
  const holds = (pattern: RegExp) => (column: number) =>
    rows.every((row) => !row[column] || pattern.test(row[column]));
  const others = columns.filter((column) => !holds(CANONICAL_INTEGER)(column));
  if (others.length === 0 || !others.every(holds(WHOLE_FLOAT))) return (cell) => cell;
  return (cell) => (WHOLE_FLOAT.test(cell) ? String(Number(cell)) : cell);
}

/** Numbers the distinct ids of a table by first appearance. */
export class Ids {
  private readonly indices = new Map<string, number>();

  get count(): number {
    return this.indices.size;
  }

  find(id: string): number | undefined {
    return this.indices.get(id);
  }

  /** The index of `id`, which is added if it is new. */
  add(id: string): number {
    let index = this.indices.get(id);
    if (index === undefined) this.indices.set(id, (index = this.indices.size));
    return index;
  }

  all(): string[] {
    return [...this.indices.keys()];
  }

  /** Numbers if that changes the spelling of none, so that "007" and "1.0" stay as written. */
  column(): Column {
    return columnOfIds(this.all());
  }
}
