import { greatest, rollup } from 'd3-array';
import { GraphinkError, quote } from '../../../errors.js';
import { hasUsualEndpoints, isIdName, namedPairs } from './roles.js';
import { SAMPLED_ROWS } from './sample.js';
import { firstRows, WHITESPACE, type Row } from './rows.js';
import { lineSkipper } from '../../decoding/lines.js';

const SAMPLED_LENGTH = 1 << 20;
/** Semicolons come before commas, which may then be decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
export const COMMENT_MARK = /^(?:#+|%+|\/\/)/;
/** Comments that cannot be data, unlike "#tag" or the heading "#". */
const PLAIN_COMMENT = /^(?:#+|%+|\/\/)(?:\s|$)/;
/** The pattern of such a comment's whole line. */
export const PLAIN_COMMENT_LINE = '(?:#+|%+|//)(?:[^\\S\\n][^\\n]*)?';
const skipPreamble = lineSkipper(`|${PLAIN_COMMENT_LINE}`);
const EXCEL_HINT = /^"?sep=(.)"?[,;\t]*\n/i;
const NETWORKX_LINE = /^[^\s,;]+ \S+ \{(?:'.*)?\}$/m;
/** What stands between the ends in "Ada -> Bo", and whether that gives the edge a direction. */
export const ARROWS = new Map([
  ['<->', false],
  ['-->', true],
  ['->', true],
  ['=>', true],
  ['→', true],
  [' -- ', false],
]);

interface Dialect {
  readonly delimiter: string;
  /** Where the first line that is not plainly a comment starts. */
  readonly start: number;
  /** The comment just above that, which may name the columns. */
  readonly lastComment: string;
  /** The first line's cells, if it is a header with a delimiter of its own. */
  readonly header?: readonly string[];
}

export function isPlainComment(text: string, offset: number): boolean {
  const first = text[offset];
  const isMarked = first === '#' || first === '%' || first === '/';
  return isMarked && PLAIN_COMMENT.test(text.slice(offset, offset + 200));
}

export function usualWidth(rows: readonly Row[]): number {
  const counts = rollup(
    rows,
    (group) => group.length,
    (row) => row.cells.length,
  );
  // In a tie the later rows win, since titles come first.
  return greatest([...counts].reverse(), ([, count]) => count)?.[0] ?? 0;
}

/** How well `delimiter` makes a table of the sample, or 0. */
function fitness(sample: string, delimiter: string): number {
  const all = firstRows(sample, delimiter, 0, SAMPLED_ROWS);
  const rows = all.filter(({ offset }) => !isPlainComment(sample, offset));
  const split = rows.filter(({ cells, hasBadQuotes }) => cells.length > 1 && !hasBadQuotes);
  const isHeaded = split.some(({ cells }) => hasUsualEndpoints(cells));
  if (!isHeaded && split.length * 2 < rows.length) return 0;
  const width = usualWidth(split);
  const regular = split.filter(({ cells }) => cells.length === width);
  return regular.length / Math.max(rows.length, 1) + Number(isHeaded);
}

function guessDelimiter(sample: string, isOneValue: (line: string) => boolean): string {
  if (NETWORKX_LINE.test(sample.slice(0, 1000))) return WHITESPACE;
  const lines = sample.split('\n', 5).map((line) => line.trim());
  const filled = lines.filter(Boolean);
  const arrow = [...ARROWS.keys()].find((mark) =>
    filled.every((line) => line.split(mark).length === 2 && !/[\t,;|"]/.test(line)),
  );
  // With a weight after it, the arrow is a column of its own.
  if (arrow && filled.length > 0 && !filled.every((line) => /^(?:\S+ +){3}[\d.]+$/.test(line))) {
    return arrow;
  }
  const scores = DELIMITERS.map((delimiter) => fitness(sample, delimiter));
  const best = Math.max(...scores);
  const delimiter = DELIMITERS[scores.indexOf(best)];
  // Tabs that only line numbers up may be doubled, or mixed with spaces.
  const isAligned =
    delimiter === '\t' &&
    best < 1 &&
    /\s[\d.]+$/.test(lines[0]) &&
    fitness(sample, WHITESPACE) >= 1;
  if (best > 0 && !isAligned) return delimiter;
  const isOneColumn = isIdName(lines[0]) || lines.some(isOneValue);
  return isOneColumn ? ',' : WHITESPACE;
}

/** A header that was typed above a downloaded list may not be parted as the rows are. */
function withOwnHeader(sample: string, isOneValue: (line: string) => boolean) {
  const end = sample.indexOf('\n') + 1;
  const [line, rest] = [sample.slice(0, end), sample.slice(end)];
  const own = DELIMITERS.find((delimiter) => line.includes(delimiter)) ?? WHITESPACE;
  if (own !== WHITESPACE && rest.includes(own)) return undefined;
  const header = firstRows(line, own, 0, 1)[0]?.cells ?? [];
  if (!hasUsualEndpoints(header) && !namedPairs(header).some(({ rank }) => rank < 3)) return;
  const delimiter = guessDelimiter(rest, isOneValue);
  const width = usualWidth(firstRows(rest, delimiter, 0, SAMPLED_ROWS));
  return delimiter !== own && width === header.length ? { delimiter, header } : undefined;
}

function checkDelimiter(delimiter: string): string {
  if (delimiter === '\\t') return '\t';
  if (delimiter === '\\s+') return WHITESPACE;
  if (typeof delimiter === 'string' && /^[^"\r\n\ufeff]+$/.test(delimiter)) return delimiter;
  throw new GraphinkError(
    `\`delimiter\`: ${quote(delimiter)} cannot separate columns. Try ",", ";", "\\t" or " ".`,
  );
}

/** `isOneValue` knows lines, such as "New York", that must not be split at their spaces. */
export function findDialect(
  text: string,
  given: string | undefined,
  isOneValue: (line: string) => boolean,
): Dialect {
  const hint = EXCEL_HINT.exec(text);
  const top = hint?.[0].length ?? 0;
  const start = skipPreamble(text, top);
  const preamble = text.slice(top, start).trimEnd();
  const lastComment = preamble.slice(preamble.lastIndexOf('\n') + 1).slice(0, SAMPLED_LENGTH);
  const sample = text.slice(start, start + SAMPLED_LENGTH);
  const stated = given ?? hint?.[1];
  if (stated !== undefined) return { delimiter: checkDelimiter(stated), start, lastComment };
  const guess = withOwnHeader(sample, isOneValue) ?? {
    delimiter: guessDelimiter(sample, isOneValue),
  };
  return { ...guess, start, lastComment };
}
