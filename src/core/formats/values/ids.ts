import { numberColumn, type Column } from '../../graph/column.js';

const CANONICAL_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;

/** Distinct ids as written, or as numbers if that loses nothing. */
export function columnOfIds(levels: string[]): Column {
  if (levels.every((id) => CANONICAL_INTEGER.test(id))) return numberColumn(levels.map(Number));
  return { type: 'category', codes: Int32Array.from(levels.keys()), levels };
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

  /** Numbers if that changes the spelling of none, so that "007" and "1.0" stay as written. */
  column(): Column {
    return columnOfIds([...this.indices.keys()]);
  }
}
