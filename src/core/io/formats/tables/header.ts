import { parseDate } from '../values/dates.js';
import { isMissingMarker } from '../values/infer.js';
import { isNumber } from '../values/numbers.js';
import {
  areDefaultNames,
  hasUsualEndpoints,
  isDescriptive,
  isIdName,
  namedPairs,
  namesNeighbour,
} from './roles.js';
import type { Row } from './rows.js';

function isQuantity(cell: string): boolean {
  const isDate = (parseDate(cell, true) ?? parseDate(cell, false)) !== undefined;
  return isDate || isNumber(cell) || /^\d+$/.test(cell);
}

function isWord(cell: string): boolean {
  return !isQuantity(cell) && !isMissingMarker(cell);
}

/** Whether the names alone show this to be a header. */
export function isUsualHeader(cells: readonly string[]): boolean {
  return hasUsualEndpoints(cells) || cells.some((cell) => /^(?:node[ _]?)?id$/i.test(cell));
}

function headsQuantities(cells: readonly string[], body: readonly Row[]): boolean {
  return cells.some((cell, index) => {
    const below = body.map((row) => row.cells[index] ?? '').filter((v) => !isMissingMarker(v));
    return isWord(cell) && below.length > 0 && below.every(isQuantity);
  });
}

function isBinary(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '0' || cell === '1' || cell === '');
}

/** Numbers may head a matrix: they label its rows too, or all below them is 0 or 1. */
function headsMatrix(cells: readonly string[], body: readonly Row[]): boolean {
  if (cells.length < 3 || body.length < 2 || new Set(cells).size < cells.length) return false;
  const columns = cells.slice(cells.length < body[0].cells.length ? 0 : 1);
  const isFull = body.every((row) => row.cells.length === columns.length + 1);
  const isLabelled = body.every((row, at) => row.cells[0] === columns[at]);
  if (isFull && isLabelled && (columns.length > 2 || isWord(cells[0]) !== isWord(cells[1]))) {
    return body.every((row) => !row.cells.slice(1).some(isWord));
  }
  return columns.length > 2 && !isBinary(columns) && body.every((r) => isBinary(r.cells.slice(1)));
}

/** "0,1" is also a likely first edge, so the rows below must be unlike it. */
function isPandasHeader(cells: readonly string[], body: readonly Row[]): boolean | undefined {
  if (cells.length < 2 || body.length === 0 || cells.some((cell, at) => cell !== `${at}`)) {
    return false;
  }
  const isFull = body.every((row) => row.cells.length === cells.length);
  const isWords = (at: number) => body.every((row) => isWord(row.cells[at] ?? ''));
  const isFractions = (at: number) => body.every((row) => /^-?\d+\.\d+$/.test(row.cells[at]));
  if (!isFull) return false;
  if (cells.some((_, at) => isWords(at) || isFractions(at))) return true;
  if (cells.length > 3) return body.some((row, at) => row.cells[0] !== `${at + 1}`);
  if (cells.length === 3 && body.length === 3 && body.every((row) => isBinary(row.cells)))
    return true;
  // As an edge, it would have nothing to do with the others.
  const isApart = body.every((row) => !row.cells.slice(0, 2).some((end) => isBinary([end])));
  return isApart && body.length > 1 ? undefined : false;
}

/** Whether `cells` name the columns of `body`, or undefined if nothing tells. */
export function isHeader(cells: readonly string[], body: readonly Row[]): boolean | undefined {
  if (hasUsualEndpoints(cells)) return true;
  // This is how pandas and R head their row labels.
  if (cells[0] === '' && body.every((row) => row.cells[0] !== '')) return true;
  if (isUsualHeader(cells.slice(0, 1))) return true;
  if (headsMatrix(cells, body)) return true;
  const byPandas = isPandasHeader(cells, body);
  if (byPandas !== false) return byPandas;
  if (cells.slice(0, 2).some(isQuantity)) return false;
  if (headsQuantities(cells, body)) return true;

  // "node1" is a node if "node7" is one.
  const stem = (cell: string) => cell.replace(/\d+/g, '0');
  const below = new Set(body.flatMap((row) => row.cells.map(stem)));
  if (cells.some((cell) => isQuantity(cell) || (cell && below.has(stem(cell))))) return false;
  if (areDefaultNames(cells)) return true;
  if (cells.every((cell) => cell.length <= 2)) return false;
  const isKnown = (cell: string) => cell !== '' && (isDescriptive(cell) || isIdName(cell));
  const hasNominations = cells.filter(namesNeighbour).length > 1;
  return cells.some(isKnown) || hasNominations || namedPairs(cells).length > 0 || undefined;
}

/** How many of the first rows are a title or notes, in a table that is `width` wide. */
export function countTitleRows(rows: readonly Row[], width: number, bySpaces: boolean): number {
  const isAsWide = ({ cells }: Row) => cells.length >= width - 1;
  const named = rows.findIndex(
    (row, index) =>
      index < 20 &&
      (bySpaces ? row.cells.length === width : isAsWide(row)) &&
      (hasUsualEndpoints(row.cells) ||
        (row.cells.length >= width && isUsualHeader(row.cells.slice(0, 1)))),
  );
  if (named >= 0) return named;
  const first = rows.findIndex(({ cells }, index) => {
    if (width > 1 && cells.filter(Boolean).length < 2) return false;
    if (cells.length === width || !cells.slice(0, 2).every(isWord)) return true;
    const [next, ...body] = rows.slice(index + 1);
    if (!next || (cells.length === width - 1 && headsQuantities(cells, body))) return true;
    return !(bySpaces && next.cells.every(isQuantity)) && !isHeader(next.cells, body);
  });
  return Math.max(first, 0);
}

/** R writes no heading above its row labels. */
export function alignHeader(cells: readonly string[], body: readonly Row[]): readonly string[] {
  const isOneLonger = (row: Row) => row.cells.length === cells.length + 1 && row.cells.at(-1);
  const labels = new Set(body.map((row) => row.cells[0]));
  const isLabelled = body.length > 1 && labels.size === body.length && body.every(isOneLonger);
  const isCounted = body.every((row, index) =>
    [`${index + 1}`, cells[index]].includes(row.cells[0]),
  );
  const entries = body.flatMap((row) => row.cells.slice(1));
  const isMatrix =
    !hasUsualEndpoints(cells) &&
    (isBinary(entries) ||
      ((cells.length > 2 || isWord(body[0].cells[0])) && !entries.some(isWord)));
  return isLabelled && (isCounted || isMatrix) ? ['', ...cells] : cells;
}
