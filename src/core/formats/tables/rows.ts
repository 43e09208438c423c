import Papa from 'papaparse';

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = ' ';

export interface Row {
  /** Trimmed, and never all empty. */
  readonly cells: readonly string[];
  readonly offset: number;
  readonly hasBadQuotes: boolean;
}

/** A quoted value, the dict that ends a line of networkx's, a closing comment, or a word. */
const WORD = /"((?:[^"]|""){0,1000})"(?!\S)|\{(?:['"].*)?\}$|(?<=\s)# .*|\S+/g;

function splitWords(line: string): string[] {
  if (!/["{#]/.test(line)) return line.split(/[ \t]+/);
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

/** Visits each row from offset `start` that is not blank, until `visit` returns false. */
export function scanRows(
  text: string,
  delimiter: string,
  start: number,
  visit: (row: Row) => boolean | void,
): void {
  let offset = start;
  if (delimiter === WHITESPACE) {
    while (offset < text.length) {
      const end = text.indexOf('\n', offset) + 1 || text.length;
      const line = text.slice(offset, end).trim();
      if (line && visit({ cells: splitWords(line), offset, hasBadQuotes: false }) === false) return;
      offset = end;
    }
    return;
  }
  Papa.parse(text.slice(start), {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines first, which doubles the memory.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const row = { cells: data.map(clean), offset, hasBadQuotes: errors.length > 0 };
      offset = start + meta.cursor;
      if ((row.hasBadQuotes || row.cells.some(Boolean)) && visit(row) === false) parser.abort();
    },
  });
}

export function firstRows(text: string, delimiter: string, start: number, most: number): Row[] {
  const rows: Row[] = [];
  scanRows(text, delimiter, start, (row) => rows.push(row) < most);
  return rows;
}
