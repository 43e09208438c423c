/** Graphs from tables that list who appears with whom. */
import { GraphinkError, oneOf, quote, within } from '../core/errors.js';
import { columnFrom, type Column } from '../core/data/column.js';
import { cooccurrenceInFile } from '../core/io/formats/cooccurrence.js';
import { cooccurrence as project } from '../core/data/cooccurrence/index.js';
import type { Graph } from '../core/data/graph.js';
import { isRecord } from '../core/guards.js';
import { checked } from './descriptor.js';
import type { Contents } from './read.js';

/** The options of `cooccurrence`. */
export interface CooccurrenceOptions {
  /** The column whose values group the rows, such as the event that each person went to. */
  readonly by?: string;
  /** What separates the members within a cell of text. */
  readonly sep?: string;
  /** Is told of anything that was guessed or looks wrong. */
  readonly onWarning?: (message: string) => void;
}

function columnOf(rows: Record<string, unknown>[], option: string, name: string): Column {
  if (rows.length > 0 && !rows.some((row) => Object.hasOwn(row, name))) {
    within(`\`${option}\``, () => oneOf('column', name, Object.keys(rows[0])));
  }
  return columnFrom(rows.map(({ [name]: cell }) => (cell instanceof Set ? [...cell] : cell)));
}

/**
 * The graph of the values of the column `members` that share a cell or a value of `by`. The table is
 * an array of rows, or a CSV file's contents. Edges have `weight`, and nodes `count`.
 */
export function cooccurrence(
  table: Contents | readonly object[],
  members: string,
  options: CooccurrenceOptions = {},
): Graph {
  const { by, sep, onWarning = console.warn } = checked(options, ['by', 'sep', 'onWarning']);
  const data: unknown = table instanceof ArrayBuffer ? new Uint8Array(table) : table;
  if (typeof data === 'string' || ArrayBuffer.isView(data)) {
    return cooccurrenceInFile(data as string | Uint8Array, { members, by, sep }, onWarning);
  }
  if (!Array.isArray(data) || !data.every(isRecord)) {
    throw new GraphinkError(
      `\`table\`: expected an array of objects, or a CSV file's contents, not ${quote(table)}.`,
    );
  }
  const cells = columnOf(data, 'members', members);
  const groups = by === undefined ? undefined : columnOf(data, 'by', by);
  return project({ members: cells, by: groups, sep }, onWarning);
}
