/** Sheets reach the table readers as CSV, so that one code decides what a table is. */
import { checkFileSize, LARGEST_FILE } from '../../decoding/size.js';
import type { Grid } from './cells.js';

export interface Csv {
  readonly text: string;
  /** The sheet's row, from 1, for each line of the text. */
  readonly rows: readonly number[];
}

/** Quotes also keep a cell from being taken for a comment or a "sep=" line. */
const NEEDS_QUOTES = /[",\n]|^(?:[#%/]|sep=)/i;
const DECIMAL = /^-?\d+\.\d+(?:e[+-]\d+)?$/;

/** From the first column that holds anything to the last. */
export function usedColumns(grid: Grid): number[] {
  let [first, end] = [Infinity, 0];
  grid.forEach((cells) => {
    end = Math.max(end, cells.length);
    if (first > 0) first = Math.min(first, Number(Object.keys(cells)[0]));
  });
  return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
}

/** With `decimalComma`, stored numbers are written as the numbers in text cells are said to be. */
export function toCsv(grid: Grid, columns: readonly number[], decimalComma: boolean): Csv {
  const lines: string[] = [];
  const rows: number[] = [];
  let length = 0;
  const grow = (by: number) => checkFileSize((length += by), LARGEST_FILE, ' as text');
  grid.forEach((cells) => {
    grow(columns.length);
    cells.forEach((cell = '') => grow(cell.length));
  });
  grid.forEach((cells, row) => {
    rows.push(row + 1);
    const fields = columns.map((column) => {
      const cell = cells[column];
      if (cell === undefined) return '';
      const text = decimalComma && DECIMAL.test(cell) ? cell.replace('.', ',') : cell;
      const parts = text.split(/\r\n?|\n/);
      for (let extra = 1; extra < parts.length; extra++) rows.push(row + 1);
      if (parts.length === 1 && !NEEDS_QUOTES.test(text)) return text;
      const quoted = `"${parts.join('\n').replaceAll('"', '""')}"`;
      grow(quoted.length - cell.length);
      return quoted;
    });
    lines.push(`${fields.join(',')}\n`);
  });
  return { text: lines.join(''), rows };
}

/** Respells "line 3" of the text in a message as the sheet's row. Quoted values stay as they are. */
export function withRowNumbers(message: string, { rows }: Csv): string {
  return message.replace(/"(?:[^"\\]|\\.)*"|\bline (\d+)/g, (match, line?: string) =>
    line ? `row ${rows[Number(line) - 1] ?? rows.at(-1)}` : match,
  );
}
