import { GraphinkError } from '../../../core/errors.js';
import type { Choices } from '../../../core/io/formats/source.js';
import { Table } from '../../../core/io/formats/tables/table.js';
import type { Menus, Settings } from './settings.js';

/** A table that is wider is a matrix, and its menus would be of no use. */
const MOST_COLUMNS = 500;
const DIRECTIONS = [
  [true, 'Directed'],
  [false, 'Undirected'],
] as const;

/** Columns go by name where they have one, so that a choice survives their being reordered. */
function columnsOf({ text, options }: NonNullable<Choices['table']>): Menus['source'] {
  try {
    // The ends are left out, since a name would make a header of the first row.
    const table = new Table(text, { ...options, source: undefined, target: undefined, warn() {} });
    if (table.width < 2 || table.width > MOST_COLUMNS) return undefined;
    return Array.from({ length: table.width }, (_, index) => {
      const name = table.header?.[index];
      const isUsable = name && table.header?.indexOf(name) === index;
      const example = name ?? table.sample[0]?.cells[index];
      return isUsable
        ? [name, name]
        : [index, `Column ${index + 1}${example ? ` (${example})` : ''}`];
    });
  } catch (error) {
    if (error instanceof GraphinkError) return undefined;
    throw error;
  }
}

/** The settings that apply to a file, from what the reading found, even if it then failed. */
export function menusOf(
  { sheets = [], table }: Choices,
  given: Settings,
  hasEdges: boolean,
): Menus {
  const columns = table && columnsOf(table);
  const hasSheets = sheets.length > 1 || given.sheet !== undefined;
  return {
    ...(hasSheets && { sheet: sheets.map((name) => [name, name]) }),
    ...(columns && { source: columns, target: columns }),
    ...((hasEdges || given.directed !== undefined) && { directed: DIRECTIONS }),
  };
}
