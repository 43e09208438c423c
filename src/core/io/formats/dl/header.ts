import { errorAt } from '../../decoding/lines.js';
import { listChoices, quote } from '../../../errors.js';
import { checkSize } from '../../../data/limit.js';

const LAYOUTS = {
  fm: 'fullmatrix',
  uh: 'upperhalf',
  lh: 'lowerhalf',
  el1: 'edgelist1',
  el2: 'edgelist2',
  nl1: 'nodelist1',
  nl1b: 'nodelist1b',
  nl2: 'nodelist2',
};
const LABELS =
  /\b(?:(row|col|lev|mat)[a-z]*[ \t]+)?labels?[ \t]*(?:=?[ \t]*(embed[a-z]*)[ \t]*:?|:)/gi;
const SETTING = /^[ \t]*(?:n[rcm]?|format|diagonal)[ \t]*=/im;
const WORD = /"([^"\n]*)"|'([^'\n]*)'(?![^\s,])|[^\s,]+/g;

export interface Header {
  readonly layout: string;
  readonly rows?: number;
  readonly columns?: number;
  readonly matrices: number;
  readonly isTwoMode: boolean;
  readonly hasDiagonal: boolean;
  readonly labels: Readonly<Record<'row' | 'col' | 'mat', string[]>>;
  readonly embedded: ReadonlySet<string>;
  readonly dataOffset: number;
}

/** Spaces and commas part words, except in quotes. */
export function wordsOf(text: string): string[] {
  return Array.from(text.matchAll(WORD), ([word, double, single]) => double ?? single ?? word);
}

/** A label should be in quotes if it has spaces, but lists with one to a line often go without. */
function labelsIn(list: string, count = Infinity): string[] {
  const words = wordsOf(list);
  if (words.length <= count) return words;
  const splits = [/\n/, /[\n,]/].map((separator) => list.split(separator).map(wordsOf));
  const fitting = splits
    .map((items) => items.map((item) => item.join(' ')).filter(Boolean))
    .find((items) => items.length === count);
  return fitting ?? words;
}

export function readHeader(text: string): Header {
  const data = /\bdata[ \t]*:|^[ \t]*data[ \t]*$/im.exec(text);
  if (!data) throw errorAt(text, text.length - 1, 'the file ends with no "data:" line.');
  const head = text.slice(0, data.index);
  const headings = [...head.matchAll(LABELS)];
  let settings = head.slice(0, headings[0]?.index);
  const lists = new Map<string, string>();
  const embedded = new Set<string>();
  headings.forEach(({ 0: heading, 1: side, 2: embeds, index }, at) => {
    const body = head.slice(index + heading.length, headings[at + 1]?.index);
    const end = embeds ? 0 : (SETTING.exec(body)?.index ?? body.length);
    settings += ` ${body.slice(end)}`;
    for (const name of side ? [side.toLowerCase().replace('lev', 'mat')] : ['row', 'col']) {
      if (embeds) embedded.add(name);
      else lists.set(name, body.slice(0, end));
    }
  });
  const setting = (name: string) =>
    new RegExp(`\\b${name}(?![a-z])[\\s=,]*([^\\s=,]+)`).exec(settings.toLowerCase())?.[1];
  const fail = (name: string, cause: string) =>
    errorAt(text, head.search(new RegExp(`\\b${name}(?![a-z])`, 'i')), cause);
  const [n, nr, nc, matrices = 1] = ['n', 'nr', 'nc', 'nm'].map((name) => {
    const value = setting(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value)) return Number(value);
    throw fail(name, `${name} must be a count, not ${quote(value)}.`);
  });
  const written = setting('format') ?? 'fm';
  const [, layout] =
    Object.entries(LAYOUTS).find(
      ([short, long]) => short === written || long.startsWith(written),
    ) ?? [];
  if (!layout) {
    const choices = listChoices(Object.values(LAYOUTS));
    throw fail('format', `the format ${quote(written)} is not read. Export as one of ${choices}.`);
  }
  const [rows, columns] = [nr ?? n, nc ?? n];
  const listed = (name: string, count?: number) => labelsIn(lists.get(name) ?? '', count);
  const labels = {
    row: listed('row', rows),
    col: listed('col', columns),
    mat: listed('mat', matrices),
  };
  // UCINET gives a square matrix "nr" and "nc" at times, so the same labels mean the same nodes.
  const isSquare = rows === columns && labels.row.length > 0 && `${labels.row}` === `${labels.col}`;
  const isTwoMode =
    layout.endsWith('2') || ((nr ?? nc) !== undefined && !isSquare && !/1|half/.test(layout));
  checkSize((rows ?? 0) + (isTwoMode ? (columns ?? 0) : 0), 0, { soFar: true });
  const hasDiagonal = !setting('diag[a-z]*')?.startsWith('a');
  const dataOffset = data.index + data[0].length;
  return { layout, rows, columns, matrices, isTwoMode, hasDiagonal, labels, embedded, dataOffset };
}
