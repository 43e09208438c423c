/** UCINET's DL: http://www.analytictech.com/networks/dataentry.htm */
import { errorAt } from '../../decoding/lines.js';
import { quote } from '../../../errors.js';
import { columnFrom } from '../../../data/column.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { Entries } from '../entries.js';
import type { FormatOptions } from '../options.js';
import { filledLines, numberAt } from '../records.js';
import { columnOfIds } from '../values/ids.js';
import { readHeader, wordsOf, type Header } from './header.js';

export function looksLikeDl(text: string): boolean {
  return (
    /^\s*dl[\s,]+(?:n[rcm]?[\s=]*\d|format\b|labels\b|title\b)/i.test(text) &&
    /\bdata\b/i.test(text)
  );
}

/** The nodes of the rows, or of the columns. UCINET ignores the case of labels. */
class Mode {
  readonly labels: string[] = [];
  private readonly exact = new Map<string, number>();
  private readonly folded = new Map<string, number>();
  private highest = 0;

  constructor(
    private readonly text: string,
    readonly stated: number | undefined,
    listed: readonly string[],
  ) {
    listed.forEach((label, at) => this.add(label, at === stated ? text.indexOf(label) : 0));
  }

  get count(): number {
    return this.stated ?? Math.max(this.highest, this.labels.length);
  }

  /** The index of a node that is given by its label, or else by its number. */
  find(word: string, offset: number, isLabel: boolean): number {
    if (!isLabel && /^0*[1-9]\d*$/.test(word) && Number(word) <= (this.stated ?? Infinity)) {
      checkSize((this.highest = Math.max(this.highest, Number(word))), 0, { soFar: true });
      return Number(word) - 1;
    }
    const known = this.exact.get(word) ?? this.folded.get(word.toLowerCase());
    if (known !== undefined) return known;
    if (isLabel) return this.add(word, offset);
    const cause = `there is no node ${quote(word)}. Check "n", or add "labels embedded" to the header.`;
    throw errorAt(this.text, offset, cause);
  }

  private add(label: string, offset: number): number {
    const node = this.labels.push(label) - 1;
    if (node === this.stated) {
      const cause = `${quote(label)} is one label more than the ${node} that the header promises.`;
      throw errorAt(this.text, offset, cause);
    }
    checkSize(node + 1, 0, { soFar: true });
    this.exact.set(label, node);
    this.folded.set(label.toLowerCase(), node);
    return node;
  }
}

interface Reader extends Header {
  readonly text: string;
  readonly modes: Readonly<Record<'row' | 'col', Mode>>;
  readonly entries: Entries;
}

function relationOf({ matrices, labels }: Header, matrix: number) {
  return matrices > 1 ? (labels.mat[matrix] ?? matrix + 1) : undefined;
}

function readLists(reader: Reader): void {
  const { text, layout, modes, embedded, entries } = reader;
  let [matrix, position] = [0, 0];
  for (const { line, offset } of filledLines(text, reader.dataOffset)) {
    if (line === '!') {
      [matrix, position] = [matrix + 1, 0];
      continue;
    }
    const [first, ...rest] = wordsOf(line);
    if (first === undefined) continue;
    // In this layout a line starts with the count of its neighbours, and its place says whose.
    const owner = layout === 'nodelist1b' ? String(++position) : first;
    const row = modes.row.find(owner, offset, embedded.has('row') && layout !== 'nodelist1b');
    const isEdge = layout.startsWith('edge');
    if (isEdge && rest.length > 2) {
      throw errorAt(
        text,
        offset,
        'expected two nodes and a value. Put labels with spaces in quotes.',
      );
    }
    const weight = isEdge && rest.length > 1 ? numberAt(text, offset, rest[1]) : undefined;
    for (const word of isEdge ? rest.slice(0, 1) : rest) {
      const column = modes.col.find(word, offset, embedded.has('col'));
      entries.add({ row, column, weight, relation: relationOf(reader, matrix) });
    }
  }
}

function* dataWords({ text, dataOffset }: Reader): Generator<[word: string, offset: number], void> {
  for (const { line, offset } of filledLines(text, dataOffset)) {
    if (line !== '!') for (const word of wordsOf(line)) yield [word, offset];
  }
}

/** SocNetV's files call the diagonal absent, and list it all the same. */
function listsDiagonal(reader: Reader, size: number): boolean {
  const { layout, embedded, matrices } = reader;
  if (reader.hasDiagonal || reader.isTwoMode) return true;
  const cells = layout === 'fullmatrix' ? size * size : (size * (size + 1)) / 2;
  let count = 0;
  for (const words = dataWords(reader); !words.next().done;) count++;
  return (
    count ===
    matrices * (cells + size * (Number(embedded.has('row')) + Number(embedded.has('col'))))
  );
}

/** Lines mean nothing in a matrix: a row may run over several. */
function readMatrices(reader: Reader): void {
  const { text, layout, modes, embedded, entries, rows, columns } = reader;
  if (!rows || !columns) throw errorAt(text, 0, 'a matrix needs its size, as in "dl n=5".');
  const hasDiagonal = listsDiagonal(reader, rows);
  const words = dataWords(reader);
  let taken = 0;
  const next = () => {
    const { value } = words.next();
    taken++;
    if (value) return value;
    throw errorAt(text, text.length - 1, 'the file ends inside a matrix. Was it cut short?');
  };
  const nodeAt = (side: 'row' | 'col', at: number) =>
    embedded.has(side) ? modes[side].find(...next(), true) : at;
  for (let matrix = 0; matrix < reader.matrices && (matrix === 0 || taken > 0); matrix++) {
    const relation = relationOf(reader, matrix);
    const order = Array.from({ length: columns }, (_, at) => nodeAt('col', at));
    for (let down = 0; down < rows; down++) {
      const row = nodeAt('row', down);
      const end = layout === 'lowerhalf' ? down + 1 : columns;
      for (let across = layout === 'upperhalf' ? down : 0; across < end; across++) {
        if (across === down && !hasDiagonal) continue;
        const [word, offset] = next();
        const weight = word === '.' ? NaN : numberAt(text, offset, word);
        entries.add({ row, column: order[across], weight, relation });
      }
    }
  }
  const [extra] = words;
  if (!extra) return;
  throw errorAt(text, extra[1], `${quote(extra[0])} is past the last matrix. Check "n" and "nm".`);
}

/** Labels become the ids if they tell the nodes apart. */
function withLabels(graph: Graph, modes: readonly Mode[]): Graph {
  if (modes.every(({ labels }) => labels.length === 0)) return graph;
  const labels = modes
    .flatMap((mode) => Array.from({ length: mode.count }, (_, node) => mode.labels.at(node)))
    .map((label, node) => label ?? String(node + 1));
  if (new Set(labels).size === labels.length) return { ...graph, ids: columnOfIds(labels) };
  return { ...graph, nodes: [...graph.nodes, { name: 'label', column: columnFrom(labels) }] };
}

export function readDl(text: string, { directed, note }: FormatOptions): Graph {
  const header = readHeader(text);
  const { layout, labels, isTwoMode } = header;
  if (!isTwoMode && header.rows !== header.columns) {
    throw errorAt(
      text,
      0,
      `the format ${quote(layout)} takes one "n", for rows and columns alike.`,
    );
  }
  const row = new Mode(text, header.rows, isTwoMode || labels.row[0] ? labels.row : labels.col);
  const col = isTwoMode ? new Mode(text, header.columns, labels.col) : row;
  const entries = new Entries();
  const isList = layout.includes('list');
  (isList ? readLists : readMatrices)({ ...header, text, modes: { row, col }, entries });
  if (isTwoMode) return withLabels(entries.build(false, row.count, col.count), [row, col]);
  const isHalf = layout.endsWith('half');
  if (isHalf && directed) entries.mirror();
  const isSymmetric = layout === 'fullmatrix' && !directed && entries.fold(row.count);
  if (isSymmetric)
    note('direction', 'undirected, as the matrix is symmetric. Change with `directed`.');
  return withLabels(entries.build(!isHalf && !isSymmetric, row.count), [row]);
}
