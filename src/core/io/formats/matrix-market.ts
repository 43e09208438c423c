/** https://math.nist.gov/MatrixMarket/formats.html */
import { errorAt } from '../decoding/lines.js';
import { quote } from '../../errors.js';
import { formatCount } from '../../data/describe.js';
import type { Graph } from '../../data/graph.js';
import { checkSize } from '../../data/limit.js';
import { Entries } from './entries.js';
import type { FormatOptions } from './options.js';
import { filledLines, numberAt } from './records.js';

const BANNER =
  /^\s*%%? ?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|complex|pattern)(?:[ \t]+(general|[au]n?symmetric|symmetric|skew-symmetric|hermitian))?[ \t,]*$/im;

export function looksLikeMatrixMarket(text: string): boolean {
  return /^\s*%%? ?MatrixMarket\b/i.test(text);
}

function* recordsOf(text: string): Generator<{ words: string[]; offset: number }, void> {
  for (const { line, offset } of filledLines(text)) {
    if (line[0] !== '%') yield { words: line.split(/\s/.test(line) ? /,?\s+/ : ',', 5), offset };
  }
}

function readBanner(text: string) {
  const [first] = filledLines(text);
  const [, layout, field, symmetry = 'general'] = BANNER.exec(first.line.toLowerCase()) ?? [];
  if (layout) {
    const isHalf = /^(?:sym|skew|herm)/.test(symmetry);
    return { isArray: layout === 'array', field, symmetry, isHalf };
  }
  const cause =
    'expected a line such as "%%MatrixMarket matrix coordinate real general", not' +
    ` ${quote(first.line)}. For a plain list of edges, set \`format\` to "edgelist".`;
  throw errorAt(text, first.offset, cause);
}

/** An array runs down each column in turn, starting `below` the diagonal if it holds one half. */
function* arrayPlaces(rows: number, columns: number, below?: number): Generator<number[], void> {
  for (let column = 1; column <= columns; column++) {
    for (let row = below === undefined ? 1 : column + below; row <= rows; row++)
      yield [row, column];
  }
}

function readEntries(text: string, { isArray, field, symmetry, isHalf }: Banner) {
  const records = recordsOf(text);
  const size = records.next().value ?? { words: [], offset: text.length - 1 };
  if (size.words.length !== (isArray ? 2 : 3) || !size.words.every((word) => /^\d+$/.test(word))) {
    const wanted = isArray ? 'rows and columns' : 'rows, columns and entries';
    throw errorAt(text, size.offset, `expected the numbers of ${wanted}.`);
  }
  const [rows, columns, listed] = size.words.map(Number);
  if (isHalf && rows !== columns) {
    throw errorAt(text, size.offset, `a ${symmetry} matrix must be square.`);
  }
  checkSize(rows === columns ? rows : rows + columns, 0, { soFar: true });
  const below = isHalf ? Number(symmetry === 'skew-symmetric') : undefined;
  const places = arrayPlaces(rows, columns, below);
  const promised =
    listed ?? (below === undefined ? rows * columns : (rows * (rows + 1)) / 2 - below * rows);
  const entries = new Entries();
  let [count, width] = [0, 0];
  for (const { words, offset } of records) {
    if (count++ === promised) {
      throw errorAt(text, offset, `this entry is past the ${formatCount(promised)} promised.`);
    }
    const numbers = words.map((word) => numberAt(text, offset, word));
    if (isArray) numbers.unshift(...(places.next().value ?? []));
    // Collections of networks often call weighted entries a pattern, and the reverse.
    width ||= field === 'complex' ? 4 : isArray || numbers.length > 2 ? 3 : 2;
    if (numbers.length !== width) {
      const wanted = width - (isArray ? 2 : 0);
      throw errorAt(
        text,
        offset,
        `each entry is ${wanted} long, unlike ${quote(words.join(' '))}.`,
      );
    }
    const [row, column, weight, imaginary] = numbers;
    if (!isPlace(row, rows) || !isPlace(column, columns)) {
      const cause = `there is no row ${row}, column ${column}. They run from 1 to ${rows} and ${columns}.`;
      throw errorAt(text, offset, cause);
    }
    entries.add({ row: row - 1, column: column - 1, weight, imaginary });
  }
  if (count === promised) return { entries, rows, columns };
  const cause = `the file ends after ${formatCount(count)} of ${formatCount(promised)} entries. Was it cut short?`;
  throw errorAt(text, text.length - 1, cause);
}

type Banner = ReturnType<typeof readBanner>;

function isPlace(place: number, count: number): boolean {
  return Number.isInteger(place) && place >= 1 && place <= count;
}

export function readMatrixMarket(text: string, { directed, note }: FormatOptions): Graph {
  const banner = readBanner(text);
  const { entries, rows, columns } = readEntries(text, banner);
  if (rows !== columns) {
    note('table', `two modes: the rows are nodes 1 to ${rows}, and the columns follow.`);
    return entries.build(false, rows, columns);
  }
  if (!banner.isHalf) {
    const isSymmetric = !directed && entries.fold(rows);
    if (isSymmetric)
      note('direction', 'undirected, as the matrix is symmetric. Change with `directed`.');
    return entries.build(!isSymmetric, rows);
  }
  // Some writers list both halves all the same.
  entries.fold(rows);
  const isSkew = banner.symmetry === 'skew-symmetric';
  if (!(directed ?? isSkew)) return entries.build(false, rows);
  entries.mirror(isSkew ? -1 : 1, banner.symmetry === 'symmetric' ? 1 : -1);
  return entries.build(true, rows);
}
