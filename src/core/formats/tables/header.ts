import { parseDate } from '../values/dates.js';
import { isMissingMarker } from '../values/infer.js';
import { isNumber } from '../values/numbers.js';
import { hasUsualEndpoints, isDescriptive, isIdName, namedEndpoints } from './roles.js';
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

/** Whether `cells` name the columns of `body`, or undefined if nothing tells. */
export function isHeader(cells: readonly string[], body: readonly Row[]): boolean | undefined {
  if (hasUsualEndpoints(cells)) return true;
  // This is how pandas and R head their row labels.
  if (cells[0] === '' && body.every((row) => row.cells[0] !== '')) return true;
  if (isUsualHeader(cells.slice(0, 1))) return true;
  if (cells.slice(0, 2).some(isQuantity)) return false;
  if (headsQuantities(cells, body)) return true;

  // "node1" is a node if "node7" is one.
  const stem = (cell: string) => cell.replace(/\d+/g, '0');
  const below = new Set(body.flatMap((row) => row.cells.map(stem)));
  if (cells.some((cell) => isQuantity(cell) || (cell && below.has(stem(cell))))) return false;
  if (cells.every((cell) => cell.length <= 2)) return false;
  const isKnown = (cell: string) => cell !== '' && (isDescriptive(cell) || isIdName(cell));
  return cells.some(isKnown) || namedEndpoints(cells) !== undefined || undefined;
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
  return isLabelled && isCounted ? ['', ...cells] : cells;
}
