import { GraphinkError, oneOf, quote, within } from '../../../errors.js';
import { plural } from '../../../data/describe.js';
import type { Attribute } from '../../../data/graph.js';
import { inferColumn } from '../values/infer.js';
import { checkLineLengths, errorAt, lineAt } from '../../decoding/lines.js';
import type { FormatOptions } from '../options.js';
import { markShownBy, type DecimalMark } from '../values/numbers.js';
import { hasUsualEndpoints, namedPairs } from './roles.js';
import { SAMPLED_ROWS, type Sample } from './sample.js';
import {
  ARROWS,
  COMMENT_MARK,
  findDialect,
  isPlainComment,
  PLAIN_COMMENT_LINE,
  usualWidth,
} from './dialect.js';
import { alignHeader, countTitleRows, isHeader, isUsualHeader } from './header.js';
import { firstRows, inPattern, scanRows, WHITESPACE, type Row } from './rows.js';

/** Columns are dense, so short rows under a very wide header could fill memory. */
const MOST_CELLS = 100_000_000;

/** Delimited text whose delimiter, title, comments and header have been worked out. */
export class Table implements Sample {
  readonly delimiter: string;
  /** The header's cells, if there is one. */
  readonly header?: readonly string[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
  readonly rows: readonly (readonly string[])[];
  /** A distinct name for each column. Those that the file leaves unnamed are numbered from 1. */
  readonly names: readonly string[];
  /** The comments and titles above the table. */
  readonly preamble: string;
  readonly width: number;
  /** Set when "#tag" is a value here rather than a comment. */
  private readonly hasTags: boolean;

  /** `isNode` knows the graph's ids, when this is a table of its nodes. */
  constructor(
    readonly text: string,
    readonly options: FormatOptions,
    isNode: (id: string) => boolean = () => false,
  ) {
    checkLineLengths(text);
    const { delimiter, start, lastComment, header } = findDialect(text, options.delimiter, isNode);
    this.delimiter = delimiter;
    const all = firstRows(text, delimiter, start, SAMPLED_ROWS);
    if (header) all[0] = { ...all[0], cells: header, hasBadQuotes: false };
    const width = usualWidth(all.filter(({ offset }) => !isPlainComment(text, offset)));
    const isTag = (cell: string) => /^#\S+$/.test(cell);
    this.hasTags = all.some(({ cells }) =>
      isNode(cells[0]) ? isTag(cells[0]) : isTag(cells[1] ?? ''),
    );
    const opening = all.findIndex(
      (row) => !COMMENT_MARK.test(row.cells[0]) || (this.hasTags && row.cells.length === width),
    );
    const comments = all.slice(0, opening < 0 ? all.length : opening);
    const rows = all.slice(comments.length).filter((row) => !this.isComment(row, width));
    const titles = countTitleRows(rows, width, delimiter === WHITESPACE);
    const [first, ...body] = rows.slice(titles);
    if (!first) throw new GraphinkError('the file has comments, but no rows.');

    const above = comments.at(-1)?.cells.join(delimiter) ?? lastComment;
    const commented = this.namesInComment(above, first, body);
    const isHeaded = !commented && this.startsWithHeader(first, body, isNode);
    this.sample = isHeaded ? body : [first, ...body];
    this.header = isHeaded ? alignHeader(first.cells, body) : commented;
    this.width = this.header?.length ?? Math.max(...this.sample.map(({ cells }) => cells.length));
    this.rows = this.sample.map(({ cells }) => cells);
    this.names = distinctNames(this.width, this.header);
    this.preamble = text.slice(0, first.offset);
    if (first.hasBadQuotes) throw this.badQuotes(first);
    if (titles > 0 && !isHeaded) {
      options.warn(`the text above line ${lineAt(text, first.offset)} is taken to be a title.`);
    }
  }

  /** Visits each row of data. Its cells may be fewer than `width`, or more if `isRagged`. */
  forEach(visit: (cells: readonly string[], offset: number) => void, isRagged = false): void {
    const { text, header, width } = this;
    const lastLine = text.lastIndexOf('\n') + 1;
    let shortest = width;
    let count = 0;
    const visitRow = (row: Row) => {
      const { cells, offset } = row;
      if (row.hasBadQuotes) throw this.badQuotes(row);
      if (this.isComment(row, width)) return;
      // Files that were joined end to end repeat their header.
      if (header?.every((name, index) => name === cells[index]) && isUsualHeader(header)) return;
      if (isRagged) return visit(cells, offset);
      const isLong = cells.length > width && cells.slice(width).some(Boolean);
      const isCut = offset >= lastLine && cells.length < shortest && this.delimiter !== WHITESPACE;
      if (isLong || isCut) {
        const advice = isCut ? 'Was the file cut short?' : 'Check its quotes, or set `delimiter`.';
        const found = `this row has ${plural(cells.length, 'value')}`;
        throw errorAt(
          text,
          offset,
          `${found}, but the table has ${plural(width, 'column')}. ${advice}`,
        );
      }
      if (++count * width > MOST_CELLS) {
        throw errorAt(text, offset, `the table has more than ${plural(MOST_CELLS, 'cell')}.`);
      }
      shortest = Math.min(shortest, cells.length);
      visit(cells, offset);
    };
    const start = this.sample[0]?.offset ?? text.length;
    scanRows(text, this.delimiter, start, visitRow, this.certainComment());
  }

  countRows(): number {
    const { text, delimiter, sample, width } = this;
    if (sample.length < SAMPLED_ROWS / 2 || sample.length > width) return sample.length;
    return firstRows(text, delimiter, sample[0].offset, width + 1).length;
  }

  /** `decimal`, or else what the delimiter implies. */
  get statedMark(): DecimalMark | undefined {
    const { decimal } = this.options;
    if (decimal === undefined) return this.delimiter === ',' ? '.' : undefined;
    return within('`decimal`', () => oneOf<DecimalMark>('decimal mark', decimal, ['.', ',']));
  }

  /** Semicolons are what spreadsheets use where the comma is the decimal mark. */
  get pointsMayGroup(): boolean {
    return this.delimiter === ';';
  }

  /** The columns of `texts`, by position, with their types. Empty and unnamed ones are padding. */
  attributes(texts: ReadonlyMap<number, readonly string[]>, names = this.names): Attribute[] {
    const { dayFirst, warn } = this.options;
    const kept = [...texts].filter(([index, cells]) => this.header?.[index] || cells.some(Boolean));
    const { pointsMayGroup } = this;
    const columns = kept.map(([, cells]) => cells);
    const mark = this.statedMark ?? (pointsMayGroup ? markBetweenSemicolons(columns) : undefined);
    const conventions = { decimalComma: mark && mark === ',', pointsMayGroup, dayFirst };
    return kept.map(([index, cells]) => {
      const name = names[index];
      const onDoubt = (message: string) => warn(`in the column ${quote(name)}, ${message}`);
      return { name, column: inferColumn(cells, { ...conventions, warn: onDoubt }) };
    });
  }

  /** The pattern of lines that `isComment` would take for comments, told without splitting them. */
  private certainComment(): string {
    const { delimiter, width } = this;
    if (delimiter === WHITESPACE)
      return `${PLAIN_COMMENT_LINE}${width > 1 ? '|(?:[#%]|//)\\S*' : ''}`;
    const oneCell = `(?=[^\\n"${inPattern(delimiter)}]*(?![^\\n]))`;
    return oneCell + (width > 1 ? '(?:[#%]|//)[^\\n]*' : PLAIN_COMMENT_LINE);
  }

  /** A line that starts with "#" is data only if it has the shape of a row. */
  private isComment({ cells, offset }: Row, width: number): boolean {
    if (!COMMENT_MARK.test(this.text.slice(offset, offset + 2))) return false;
    if (this.delimiter === WHITESPACE && isPlainComment(this.text, offset)) return true;
    if (isPlainComment(this.text, offset)) return cells.length !== width || !cells[1];
    return cells.length !== width;
  }

  /** SNAP, NumPy, STRING and BioGRID write the header as a comment. */
  private namesInComment(comment: string, first: Row, body: Row[]): readonly string[] | undefined {
    if (this.options.header === false || isUsualHeader(first.cells)) return undefined;
    const line = comment.replace(COMMENT_MARK, '');
    const { source, target, header } = this.options;
    const areNames = (names: readonly string[], delimiter: string) => {
      if (isUsualHeader(names) || names.some((name) => name === (source ?? target))) return true;
      // A remark has spaces, and one after its mark.
      const isRow = delimiter === '\t' || (delimiter !== WHITESPACE && /^\S/.test(line));
      if (!isRow && namedPairs(names).length === 0) return false;
      const verdict = isHeader(names, [first, ...body]) ?? (header || delimiter === '\t');
      return verdict && !isHeader(first.cells, body);
    };
    for (const delimiter of [this.delimiter, WHITESPACE, ',']) {
      const names = firstRows(line, delimiter, 0, 1)[0]?.cells ?? [];
      if (names.length === first.cells.length && areNames(names, delimiter)) return names;
    }
    return undefined;
  }

  private startsWithHeader(first: Row, body: Row[], isNode: (id: string) => boolean): boolean {
    const { header, source, target, nodeId, warn } = this.options;
    if (header !== undefined) return header;
    if ([source, target].some((end) => typeof end === 'string')) return true;
    if (typeof nodeId === 'string' && first.cells.includes(nodeId)) return true;
    if (isNode(first.cells[0]) && !hasUsualEndpoints(first.cells)) return false;
    const verdict = isHeader(first.cells, body);
    if (verdict !== undefined) return verdict;
    if (body.length > 0 && body.every(({ cells }) => isNode(cells[0]))) return true;
    if (this.delimiter !== WHITESPACE && !ARROWS.has(this.delimiter)) {
      const row = quote(first.cells.join(this.delimiter));
      warn(`the first row, ${row}, is taken to be data. Set \`header\` to say whether it is.`);
    }
    return false;
  }

  private badQuotes({ offset }: Row): GraphinkError {
    const cause = 'a quoted value is not closed, or has a quote inside it that is not doubled.';
    return errorAt(this.text, offset, cause);
  }
}

function distinctNames(width: number, header?: readonly string[]): string[] {
  const uses = new Map<string, number>();
  const taken = new Set(header);
  return Array.from({ length: width }, (_, index) => {
    const name = header?.[index] || `column${index + 1}`;
    let use = uses.get(name) ?? 0;
    while (use > 0 && taken.has(`${name}.${use}`)) use++;
    uses.set(name, use + 1);
    return use === 0 ? name : `${name}.${use}`;
  });
}

/** One program wrote all the columns, so any of them may tell. Even 1,234 has a decimal comma here. */
function markBetweenSemicolons(columns: readonly (readonly string[])[]): DecimalMark | undefined {
  const hasCommas = columns.some((cells) => cells.some((cell) => /^[-+]?[\d.]+,\d+$/.test(cell)));
  if (hasCommas) return ',';
  for (const cells of columns) {
    const mark = markShownBy(cells);
    if (mark) return mark;
  }
  return undefined;
}
