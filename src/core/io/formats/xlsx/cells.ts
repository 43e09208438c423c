/** A worksheet's cells as text. */
import { GraphinkError, quote } from '../../../errors.js';
import { plural } from '../../../data/describe.js';
import { textVisitor, type Attributes, type Visitor } from '../xml/document.js';
import { spellNumber, type Epoch, type NumberStyle } from './numbers.js';
import { each, type Parts } from './parts.js';

/** Both levels have holes, so that each cell is at its place in the sheet. */
export type Grid = (string | undefined)[][];

/** What the cells of every sheet refer to. */
export interface Book {
  readonly parts: Parts;
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly epoch: Epoch;
  /** Set by libraries that compute no formula, and may store 0 for each. */
  readonly awaitsCalculation: boolean;
  /** Is told of each cell that is kept, and throws when there are too many. */
  countCell(): void;
}

interface Place {
  readonly row: number;
  readonly column: number;
}

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

function checkPlace(place: Place, written: unknown): Place {
  const { row, column } = place;
  if (Number.isInteger(row) && row >= 0 && row < MOST_ROWS && column < MOST_COLUMNS) return place;
  throw new GraphinkError(`a sheet has no cell ${quote(written)}.`);
}

/** "B3" is row 2 and column 1. */
function placeOf(reference: string): Place {
  const [, letters = '', digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return checkPlace({ row: Number(digits) - 1, column: column - 1 }, reference);
}

export function cornersOf(range = ''): [Place, Place] {
  const [first, last = first] = range.split(':');
  return [placeOf(first), placeOf(last)];
}

/** Characters that XML cannot hold are written as in "_x000D_". */
export function unescape(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** Joins the runs of a string, without the pronunciation that Japanese Excel adds. */
export function stringVisitor(use: (text: string) => void): Visitor {
  let content = '';
  const text: Visitor = { text: (part) => void (content += part) };
  const run = each('t', () => text);
  return {
    child: (name) => (name === 't' ? text : name === 'r' ? run : undefined),
    end: () => use(unescape(content)),
  };
}

function spell(value: string, { t: type = 'n', s: style = '0' }: Attributes, book: Book): string {
  if (value === '' || type === 'e') return '';
  if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
  if (type === 'str') return unescape(value);
  if (type === 's') {
    const text: string | undefined = book.strings[Number(value)];
    if (text === undefined) throw new GraphinkError(`there is no shared string ${quote(value)}.`);
    return text;
  }
  const number = Number(value);
  // Libraries write every digit of an integer that is too long for a double, as ids often are.
  if (type !== 'n' || !Number.isFinite(number) || /^-?\d{16,}$/.test(value)) return value;
  return spellNumber(number, book.styles[Number(style)] ?? 'plain', book.epoch);
}

/** A cell that is merged down a column stands in each of its rows. */
function fillDown(grid: Grid, [first, last]: [Place, Place], book: Book): void {
  const { column } = first;
  const text = grid[first.row]?.[column];
  if (!text || last.column !== column) return;
  for (let row = first.row + 1; row <= last.row && grid[row] && !grid[row][column]; row++) {
    book.countCell();
    grid[row][column] = text;
  }
}

/** A count of cells, with the row of the first, for a warning. */
class Tally {
  count = 0;
  private first = 0;

  add(row: number): void {
    if (this.count++ === 0) this.first = row + 1;
  }

  toString(): string {
    return `${plural(this.count, 'cell')}, first in row ${this.first}`;
  }
}

export function readCells(book: Book, path: string): { grid: Grid; warnings: string[] } {
  const grid: Grid = [];
  const [errors, formulas, blanks, zeros] = [new Tally(), new Tally(), new Tally(), new Tally()];
  let [row, column] = [-1, -1];

  const cells = each('c', (attributes) => {
    const { r: reference, t: type } = attributes;
    ({ row, column } = reference
      ? placeOf(reference)
      : checkPlace({ row, column: column + 1 }, `R${row + 1}C${column + 2}`));
    let value = '';
    const keep = (text: string) => void (value = text);
    let isFormula = false;
    return {
      child(name) {
        isFormula ||= name === 'f';
        return name === 'v' ? textVisitor(keep) : name === 'is' ? stringVisitor(keep) : undefined;
      },
      end() {
        if (type === 'e') errors.add(row);
        if (isFormula) formulas.add(row);
        if (isFormula && value === '' && type !== 'str') blanks.add(row);
        if (isFormula && value === '0') zeros.add(row);
        const text = spell(value, attributes, book).trim();
        if (text === '') return;
        book.countCell();
        (grid[row] ??= [])[column] = text;
      },
    };
  });
  const rows = each('row', ({ r }) => {
    [row, column] = [r ? Number(r) - 1 : row + 1, -1];
    return cells;
  });
  const merges = each('mergeCell', ({ ref }) => fillDown(grid, cornersOf(ref), book));
  book.parts.read(path, 'worksheet', {
    child: (name) => (name === 'sheetData' ? rows : name === 'mergeCells' ? merges : undefined),
  });

  const warnings = [];
  if (errors.count > 0) warnings.push(`an error such as #N/A is read as missing in ${errors}.`);
  const advice = 'Open the workbook in a spreadsheet program, and save it.';
  if (blanks.count > 0) warnings.push(`a formula has no stored result in ${blanks}. ${advice}`);
  if (book.awaitsCalculation && zeros.count > 0 && zeros.count === formulas.count) {
    warnings.push(`a formula gives 0, and may never have been computed, in ${zeros}. ${advice}`);
  }
  return { grid, warnings };
}
