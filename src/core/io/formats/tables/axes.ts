/** Which nodes the rows and the columns of a matrix stand for, and so its edges. */
import { GraphinkError, quote } from '../../../errors.js';
import { plural } from '../../../data/describe.js';
import { checkSize } from '../../../data/limit.js';
import { orient, withoutMirrors, type Entries, type Oriented } from './mirrors.js';
import { areDefaultNames } from './roles.js';

/** What spreadsheets and pandas call the margins of a table. */
const TOTAL = /^(?:(?:grand )?totals?|sum|all)$/i;

/** The cells that are not zero, each from a row to a column. */
export interface Cells extends Entries {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
}

/** The rows are the first nodes. */
interface Axes {
  /** The node of each column. Those that are no row follow the rows, in order. */
  readonly places: readonly number[];
  readonly isTwoMode: boolean;
  /** Set if the nodes go by the columns' names, as the rows have none of their own. */
  readonly isNamedByColumns?: boolean;
  /** Set if a row and a column are different nodes, though their names do not tell them apart. */
  readonly needsPrefixes?: boolean;
  readonly warning?: string;
}

/** Whether `column` is `row`, also after R's `make.names` or a pass through floats. */
export function isSameName(row: string, column: string | undefined): boolean {
  if (row === column || `${row}.0` === column || row === `${column}.0`) return true;
  const valid = /^(?:\p{L}|\.(?!\d))/u.test(row) ? row : `X${row}`;
  return valid.replace(/[^\p{L}\p{N}._]/gu, '.') === column;
}

function checkDistinct(names: readonly string[] | undefined, what: string): void {
  const seen = new Set<string>();
  const twice = names?.find((name) => seen.size === seen.add(name).size);
  if (twice !== undefined) throw new GraphinkError(`two ${what} are ${quote(twice)}.`);
}

function looksOneMode(cells: Cells): boolean {
  const { source, target, rowCount } = cells;
  return (
    source.every((row, at) => row !== target[at]) || withoutMirrors(cells, rowCount).isSymmetric
  );
}

function matchAxes(cells: Cells): Axes {
  const { rowCount, columnCount, rowNames: rows, columnNames: columns } = cells;
  const from = (first: number) => Array.from({ length: columnCount }, (_, at) => first + at);
  const isSquare = rowCount === columnCount;
  const byPosition = { places: from(0), isTwoMode: false };
  const twoMode = { places: from(rowCount), isTwoMode: true };
  if (!rows || !columns) {
    if (isSquare) return { ...byPosition, isNamedByColumns: columns !== undefined };
    const isNumbered = (rows ?? columns)?.some((name) => /^\d+$/.test(name)) ?? true;
    return { ...twoMode, needsPrefixes: isNumbered };
  }
  if (isSquare && rows.every((row, at) => isSameName(row, columns[at]))) return byPosition;
  const [areRowsCounted, areColumnsCounted] = [areDefaultNames(rows), areDefaultNames(columns)];
  if (isSquare && areRowsCounted && areColumnsCounted) return byPosition;
  const rowOf = new Map(rows.map((name, row) => [name, row]));
  const shared = columns.filter((name) => rowOf.has(name)).length;
  if (isSquare && shared === 0 && (areRowsCounted || areColumnsCounted) && looksOneMode(cells)) {
    return { ...byPosition, isNamedByColumns: areRowsCounted };
  }
  const isNumbered = areRowsCounted && areColumnsCounted;
  if (isNumbered && shared > 0) {
    const shape = `${plural(rowCount, 'row')} and ${plural(columnCount, 'column')}`;
    const warning = `the matrix has ${shape}, so a row and a column of one number are two nodes.`;
    return { ...twoMode, needsPrefixes: true, warning };
  }
  const isTwoMode = shared * 2 < Math.min(rowCount, columnCount);
  const folded = new Set(columns.map((name) => name.toLowerCase()));
  const named = new Set(columns);
  // A slip in a row's name would otherwise add a node without a word.
  const stray = rows.find(
    (name) => !named.has(name) && (!isTwoMode || folded.has(name.toLowerCase())),
  );
  const warning =
    stray && `no column is named exactly as the row ${quote(stray)}, so that is a node of its own.`;
  if (isTwoMode) return { ...twoMode, needsPrefixes: shared > 0, warning };
  let next = rowCount;
  return { places: columns.map((name) => rowOf.get(name) ?? next++), isTwoMode, warning };
}

export interface MatrixGraph extends Axes, Oriented {}

/** An edge runs from a row to a column. Rows and columns with few names in common are two modes. */
export function matrixGraph(cells: Cells, directed: boolean | undefined): MatrixGraph {
  checkDistinct(cells.columnNames, 'columns');
  checkDistinct(cells.rowNames, 'rows');
  const axes = matchAxes(cells);
  const { places, isTwoMode } = axes;
  const nodeCount = cells.rowCount + places.filter((node) => node >= cells.rowCount).length;
  const isMoved = places.some((node, column) => node !== column);
  const target = isMoved ? cells.target.map((column) => places[column]) : cells.target;
  const edges = orient(
    { ...cells, target },
    nodeCount,
    directed ?? (isTwoMode ? false : undefined),
  );
  checkSize(nodeCount, edges.source.length);
  const total = [cells.rowNames?.at(-1), cells.columnNames?.at(-1)].find((name) =>
    TOTAL.test(name ?? ''),
  );
  const warning = total
    ? `${quote(total)} is taken to be a node. If it holds totals, leave it out.`
    : axes.warning;
  return { ...axes, ...edges, warning };
}

export const TWO_MODE_TABLE =
  'a two-mode matrix. Its rows have mode 1, and its columns mode 2. Change with `format`.';
