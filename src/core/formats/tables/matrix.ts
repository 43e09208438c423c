import { GraphinkError, quote } from '../../errors.js';
import { numberColumn } from '../../graph/column.js';
import { plural } from '../../graph/describe.js';
import type { Graph } from '../../graph/graph.js';
import { checkSize } from '../../graph/limit.js';
import { isMissingMarker } from '../values/infer.js';
import { errorAt } from '../../decoding/lines.js';
import { isNumber, parseNumber } from '../values/numbers.js';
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

function readEntry(table: Table, cell: string, offset: number): number {
  const commaFirst = table.decimalComma ?? cell.includes(',');
  const value =
    parseNumber(cell, commaFirst ? ',' : '.') ?? parseNumber(cell, commaFirst ? '.' : ',');
  if (value !== undefined || isMissingMarker(cell)) return value ?? 0;
  throw errorAt(table.text, offset, `a matrix holds numbers, but this row has ${quote(cell)}.`);
}

function isSymmetric({ source, target, weight }: Entries, size: number): boolean {
  const weights = new Map(weight.map((value, i) => [source[i] * size + target[i], value]));
  return weight.every((value, i) => weights.get(target[i] * size + source[i]) === value);
}

/** An edge runs from a row to a column. Rows and columns with no name in common are two modes. */
export function readMatrix(table: Table): Graph {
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
  table.forEach((cells, offset) => {
    const label = skipped ? cells[0] : (labels[rows.size] ?? String(rows.size));
    const row = ids.add(label);
    if (rows.has(row)) throw errorAt(table.text, offset, `two rows are ${quote(label)}.`);
    rows.add(row);
    cells.slice(skipped, skipped + size).forEach((cell, column) => {
      const weight = cell === '0' ? 0 : readEntry(table, cell, offset);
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

  const symmetric = isSymmetric(entries, ids.count);
  const directed = table.options.directed ?? !(symmetric || isTwoMode);
  const isKept = (_: number, i: number) =>
    directed || !symmetric || entries.source[i] <= entries.target[i];
  const weight = entries.weight.filter(isKept);
  checkSize(ids.count, weight.length);
  return {
    nodeCount: ids.count,
    directed,
    source: Uint32Array.from(entries.source.filter(isKept)),
    target: Uint32Array.from(entries.target.filter(isKept)),
    ids: ids.column(),
    nodes: [],
    edges: [{ name: 'weight', column: numberColumn(weight) }],
  };
}
