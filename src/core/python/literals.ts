import type { Level } from '../data/column.js';

/** More items than this are data, and no longer short code. */
const MOST_ITEMS = 100;

/** What follows "is left out:" in a comment. It holds none of the user's text. */
export class Unwritable extends Error {}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** JSON's escapes are Python's too. Invisible characters are escaped so that they hide nothing. */
function text(value: string): string {
  return JSON.stringify(value).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (unseen) => `\\U${unseen.codePointAt(0)?.toString(16).padStart(8, '0')}`,
  );
}

export function literal(value: Level | null): string {
  if (value === null) return 'None';
  if (typeof value === 'string') return text(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : `float("${value}")`;
  return `(${value.map(literal).join(', ')}${value.length === 1 ? ',' : ''})`;
}

export function optional(value: Level | null | undefined): string | undefined {
  return value === undefined || value === null ? undefined : literal(value);
}

export function items<Item>(all: readonly Item[], write: (item: Item) => string): string {
  if (all.length > MOST_ITEMS) throw new Unwritable(`it lists ${all.length} values`);
  return all.map(write).join(', ');
}

/** Code by camelCase name. What is undefined is not passed. */
export type Keywords = Record<string, string | undefined>;

export function call(name: string, positional: readonly string[], keywords: Keywords = {}): string {
  const named = Object.entries(keywords).flatMap(([key, code]) =>
    code === undefined ? [] : `${snakeCase(key)}=${code}`,
  );
  return `${name}(${[...positional, ...named].join(', ')})`;
}
