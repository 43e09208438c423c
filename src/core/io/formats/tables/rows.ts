import Papa from 'papaparse';
import { errorAt, lineSkipper } from '../../decoding/lines.js';
import { plural } from '../../../data/describe.js';

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = ' ';

/** Twice what the largest matrix has. */
const MOST_COLUMNS = 2_000_000;
/** After so many rows with no quote, plain splitting takes over from the parser again. */
const MOST_UNQUOTED = 100;

export interface Row {
  /** Trimmed, and never all empty. */
  readonly cells: readonly string[];
  readonly offset: number;
  readonly hasBadQuotes: boolean;
}

/** A quoted value, the dict that ends a line of networkx's, a closing comment, or a word. */
const WORD = /"((?:[^"]|""){0,1000})"(?!\S)|\{(?:['"].*)?\}$|(?<=\s)# .*|\S+/g;

function splitWords(line: string): string[] {
  if (!/["{#]/.test(line)) return line.split(/[ \t]+/, MOST_COLUMNS + 1);
  return Array.from(line.matchAll(WORD))
    .filter(([word]) => !word.startsWith('# '))
    .map(([word, quoted]) => quoted?.replaceAll('""', '"') ?? word);
}

/** The parser takes a quote for one only straight after the delimiter, not after ", ". */
function clean(cell: string): string {
  const text = cell.trim();
  const isQuoted = cell[0] === ' ' && text.length > 1 && text[0] === '"' && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/** The pattern of a line with only spaces and delimiters in it. */
function blankLine(delimiter: string): string {
  return `[ \\t\\v\\f\\xa0${delimiter.length === 1 ? inPattern(delimiter) : ''}]*`;
}

/** The first character of `delimiter`, escaped for a pattern. */
export function inPattern(delimiter: string): string {
  return `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

type Visit = (row: Row) => boolean | void;

function isFilled({ cells, hasBadQuotes }: Row): boolean {
  return hasBadQuotes || cells.some(Boolean);
}

/** Parses rows from `start` until quotes seem to be over, and returns where the rest begins. */
function scanQuoted(text: string, delimiter: string, start: number, visit: Visit): number {
  let offset = start;
  let unquoted = 0;
  Papa.parse(text.slice(start), {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines first, which doubles the memory.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const row = { cells: data.map(clean), offset, hasBadQuotes: errors.length > 0 };
      offset = start + meta.cursor;
      unquoted = text.slice(row.offset, offset).includes('"') ? 0 : unquoted + 1;
      if (visit(row) === false) offset = text.length;
      if (offset >= text.length || unquoted > MOST_UNQUOTED) parser.abort();
    },
  });
  return offset > start ? offset : text.length;
}

/**
 * Visits each row from offset `start` that is not blank, until `visit` returns false. Lines that
 * match the pattern `comment` may be passed over too.
 */
export function scanRows(
  text: string,
  delimiter: string,
  start: number,
  visit: Visit,
  comment?: string,
): void {
  const skip = lineSkipper([blankLine(delimiter), ...(comment ? [comment] : [])].join('|'));
  const offer: Visit = (row) => {
    if (row.cells.length <= MOST_COLUMNS) return isFilled(row) ? visit(row) : true;
    throw errorAt(text, row.offset, `this row has over ${plural(MOST_COLUMNS, 'value')}.`);
  };
  for (let offset = skip(text, start); offset < text.length; offset = skip(text, offset)) {
    const end = text.indexOf('\n', offset) + 1 || text.length;
    const line = text.slice(offset, text[end - 1] === '\n' ? end - 1 : end);
    if (delimiter !== WHITESPACE && line.includes('"')) {
      // The parser drops a byte-order mark, as joined files have, and then counts from after it.
      offset = scanQuoted(text, delimiter, offset + Number(line[0] === '\ufeff'), offer);
      continue;
    }
    const cells =
      delimiter === WHITESPACE
        ? splitWords(line.trim())
        : line.split(delimiter, MOST_COLUMNS + 1).map(clean);
    if (offer({ cells, offset, hasBadQuotes: false }) === false) return;
    offset = end;
  }
}

export function firstRows(text: string, delimiter: string, start: number, most: number): Row[] {
  const rows: Row[] = [];
  scanRows(text, delimiter, start, (row) => rows.push(row) < most);
  return rows;
}
