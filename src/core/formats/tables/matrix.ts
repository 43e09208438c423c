import { GraphinkError, quote } from '../../errors.js';
import { numberColumn } from '../../graph/column.js';
import { plural } from '../../graph/describe.js';
import type { Graph } from '../../graph/graph.js';
import { checkSize } from '../../graph/limit.js';
import { isMissingMarker } from '../values/infer.js';
import { errorAt } from '../../decoding/lines.js';
import { isNumber, markShownBy, parseNumber } from '../values/numbers.js';
import { hasUsualEndpoints } from './roles.js';
import { Ids } from '../values/ids.js';
import { firstRows } from './rows.js';
import type { Table } from './table.js';

/** Up to this width, a square of numbers is as likely to be a few edges. */
const WIDEST_EDGE_LIST = 3;

interface Entries {
  readonly source: number[];
  readonly target: number[];
  readonly weight: number[];
}

function isEntry(cell: string): boolean {
  return isNumber(cell) || isMissingMarker(cell);
}

function hasRowLabels({ header, sample }: Table): boolean {
  if (!header) return false;
  const columns = new Set(header.slice(1));
  const isLabel = (cell: string) => columns.has(cell) || !isEntry(cell);
  return header[0] === '' || sample.every(({ cells }) => isLabel(cells[0]));
}

function isSquare({ text, delimiter, sample, width }: Table): boolean {
  return firstRows(text, delimiter, sample[0].offset, width + 1).length === width;
}

export function looksLikeMatrix(table: Table): boolean {
  const { header, sample, width, options } = table;
  if (sample.length === 0 || width < 2 || (header && hasUsualEndpoints(header))) return false;
  if (!sample.every(({ cells }) => cells.slice(1).every(isEntry))) return false;
  if (header && hasRowLabels(table)) {
    const columns = new Set(header.slice(1));
    const labels = sample.map(({ cells }) => cells[0]);
    const isTwoMode = header[0] === '' && !labels.some(isNumber);
    return isTwoMode || labels.every((label) => columns.has(label));
  }
  if (!sample.every(({ cells }) => isEntry(cells[0])) || !isSquare(table)) return false;
  const hasNoLoops = sample.every(({ cells }, row) => Number(cells[row]) === 0);
  if (width <= WIDEST_EDGE_LIST && !hasNoLoops) return false;
  if (width <= WIDEST_EDGE_LIST || !hasNoLoops) {
    options.warn('this is taken to be a matrix. Set `format` to "matrix" or "edgelist" to choose.');
  }
  return true;
}

/** Reads cells by the decimal mark that the first rows show. A blank or "NA" makes no edge. */
function entryReader(table: Table, skipped: number): (cell: string, offset: number) => number {
  const { text, sample, pointsMayGroup } = table;
  const mark = table.statedMark ?? markShownBy(sample.flatMap(({ cells }) => cells.slice(skipped)));
  const [first, second] = mark === ',' ? ([',', '.'] as const) : (['.', ','] as const);
  const isDoubtful = (cell: string) =>
    !mark && (pointsMayGroup ? /[.,]/ : /,/).test(cell) && !markShownBy([cell]);
  return (cell, offset) => {
    const value = parseNumber(cell, first) ?? parseNumber(cell, second);
    if (value === undefined) {
      if (isMissingMarker(cell)) return 0;
      throw errorAt(text, offset, `a matrix holds numbers, but this row has ${quote(cell)}.`);
    }
    if (!isDoubtful(cell)) return value;
    const cause = `${quote(cell)} may be a decimal or thousands. Set \`decimal\` to "," or ".".`;
    throw errorAt(text, offset, cause);
  };
}

/** A slip in a row's name would otherwise add a node without a word. */
function warnOfStrayRows(
  table: Table,
  columns: string[],
  strays: string[],
  isTwoMode: boolean,
): void {
  const folded = new Set(columns.map((name) => name.toLowerCase()));
  const stray = strays.find((name) => !isTwoMode || folded.has(name.toLowerCase()));
  if (stray === undefined) return;
  table.options.warn(
    `no column is named exactly as the row ${quote(stray)}, so that is a node of its own.`,
  );
}

function isSymmetric({ source, target, weight }: Entries, size: number): boolean {
  const weights = new Map(weight.map((value, i) => [source[i] * size + target[i], value]));
  return weight.every((value, i) => weights.get(target[i] * size + source[i]) === value);
}

/** The cells that are not zero. The columns' names come first among the ids. */
function readEntries(table: Table) {
  const skipped = Number(hasRowLabels(table));
  const labels = table.header?.slice(skipped) ?? Array.from(table.names().keys(), String);
  const ids = new Ids();
  const size = labels.findLastIndex(Boolean) + 1;
  for (const label of labels.slice(0, size)) {
    if (ids.find(label) !== undefined) throw new GraphinkError(`two columns are ${quote(label)}.`);
    ids.add(label);
  }
  const entries: Entries = { source: [], target: [], weight: [] };
  const rows = new Set<number>();
  const strays: string[] = [];
  const readEntry = entryReader(table, skipped);
  table.forEach((cells, offset) => {
    const label = skipped ? cells[0] : (labels[rows.size] ?? String(rows.size));
    const row = ids.add(label);
    if (rows.has(row)) throw errorAt(table.text, offset, `two rows are ${quote(label)}.`);
    rows.add(row);
    if (row >= size) strays.push(label);
    cells.slice(skipped, skipped + size).forEach((cell, column) => {
      const weight = cell === '0' ? 0 : readEntry(cell, offset);
      if (weight === 0) return;
      entries.source.push(row);
      entries.target.push(column);
      entries.weight.push(weight);
    });
    checkSize(ids.count, Math.ceil(entries.weight.length / 2), { soFar: true });
  });
  const isTwoMode = ids.count === size + rows.size;
  if (!isTwoMode && rows.size !== size) {
    const shape = `${plural(size, 'column')} and ${plural(rows.size, 'row')}`;
    throw errorAt(table.text, table.text.length - 1, `the matrix has ${shape}. Was it cut short?`);
  }
  warnOfStrayRows(table, labels, strays, isTwoMode);
  return { ids, entries, isTwoMode, columnCount: size };
}

/** An edge runs from a row to a column. Rows and columns with no name in common are two modes. */
export function readMatrix(table: Table): Graph {
  const { ids, entries, isTwoMode, columnCount } = readEntries(table);
  const symmetric = isSymmetric(entries, ids.count);
  const directed = table.options.directed ?? !(symmetric || isTwoMode);
  const isKept = (_: number, i: number) =>
    directed || !symmetric || entries.source[i] <= entries.target[i];
  const weight = entries.weight.filter(isKept);
  checkSize(ids.count, weight.length);
  const modes = Array.from({ length: ids.count }, (_, node) => (node < columnCount ? 2 : 1));
  return {
    nodeCount: ids.count,
    directed,
    source: Uint32Array.from(entries.source.filter(isKept)),
    target: Uint32Array.from(entries.target.filter(isKept)),
    ids: ids.column(),
    nodes: isTwoMode ? [{ name: 'mode', column: numberColumn(modes) }] : [],
    edges: [{ name: 'weight', column: numberColumn(weight) }],
  };
}
