import { GraphinkError, quote, suggest } from '../errors.js';
import { columnLength, levelKey, valueAt, type Column, type Level } from './column.js';
import { formatLevel } from './describe.js';

function levelsOf(column: Column): (Level | null)[] {
  return Array.from({ length: columnLength(column) }, (_, node) => valueAt(column, node));
}

/**
 * Finds a node's index by its id, or else by its name in `names`. An id may be given as text,
 * since the keys of a record always are.
 */
export function nodeFinder(ids: Column, names = ids): (id: unknown) => number {
  const exact = new Map(levelsOf(ids).map((id, node) => [levelKey(id), node]));
  let spelled: Map<string, number> | undefined;
  const spellings = (column: Column) =>
    levelsOf(column).map((level, node) => [String(level), node] as const);
  return (id) => {
    const node = exact.get(levelKey(id as Level));
    if (node !== undefined) return node;
    spelled ??= new Map([...spellings(ids), ...spellings(names)].reverse());
    const found = spelled.get(String(id));
    if (found !== undefined) return found;
    const near = suggest(String(id), levelsOf(names).map(formatLevel));
    throw new GraphinkError(`no node ${quote(id)}.${near}`);
  };
}
