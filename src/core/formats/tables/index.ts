import { GraphinkError, quote } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { isNumber } from '../values/numbers.js';
import type { Format, FormatOptions } from '../options.js';
import { hasUsualEndpoints, idColumn, isIdName, namedEndpoints } from './roles.js';
import { readEdgeList } from './edge-list.js';
import { looksLikeMatrix, readMatrix } from './matrix.js';
import { readNodeList } from './node-list.js';
import { Table } from './table.js';

const NODE_FILE = /node|vertices|label|attribute|member/i;
const EDGE_FILE = /edge|link/i;
const IF_EDGES = 'If its rows are edges, set `source` and `target`.';

function hasIdHeading({ header = [], sample }: Table): boolean {
  const ends = namedEndpoints(header);
  // A node may have a "start" and an "end" too.
  const isPeriod = ends && /^start$/i.test(header[ends.source]) && sample.length > 0;
  return header.some(isIdName) && (!ends || Boolean(isPeriod));
}

function looksLikeNodeList(table: Table): boolean {
  const { sample, width, options } = table;
  const { name = '', warn } = options;
  if (width === 1) return true;
  const key = idColumn({ names: table.names() });
  const ids = new Set(sample.map(({ cells }) => cells[key]));
  if (EDGE_FILE.test(name) && !NODE_FILE.test(name)) return false;
  if (hasIdHeading(table)) {
    const namesAnother = (cells: readonly string[]) =>
      cells.some((cell) => cell !== cells[key] && ids.has(cell) && !isNumber(cell));
    if (sample.some(({ cells }) => namesAnother(cells)))
      warn(`this is taken to list nodes. ${IF_EDGES}`);
    return true;
  }
  const isNamedSo = NODE_FILE.test(name) && !EDGE_FILE.test(name) && ids.size === sample.length;
  if (!isNamedSo || namedEndpoints(table.header ?? [])) return false;
  warn(`by its name, this is taken to list nodes. ${IF_EDGES}`);
  return true;
}

function readTable(table: Table): Graph {
  const { source, target, nodes, warn } = table.options;
  if (source !== undefined || target !== undefined) return readEdgeList(table);
  if (looksLikeMatrix(table)) return readMatrix(table);
  if (nodes !== undefined || !looksLikeNodeList(table)) return readEdgeList(table);
  if (table.width === 1 && !table.header?.some(isIdName)) {
    const example = quote((table.header ?? table.sample[0].cells)[0]);
    warn(`each line, such as ${example}, is taken to be a node. For edges, set \`delimiter\`.`);
  }
  return readNodeList(table);
}

function startsWithEndpoints(text: string): boolean {
  const [line] = text.slice(0, 1000).split('\n', 1);
  return !/[<{[]/.test(line) && hasUsualEndpoints(line.split(/[,;\t]/));
}

function format(extensions: string[], read: (table: Table) => Graph): Format {
  return {
    extensions,
    // Almost any text is a table, so only a header counts as a sign of one.
    recognizes: startsWithEndpoints,
    read(text: string, options: FormatOptions) {
      if (text.startsWith('%%MatrixMarket')) {
        throw new GraphinkError('this is a Matrix Market file. Load it with scipy.io.mmread.');
      }
      return read(new Table(text, options));
    },
  };
}

/** "csv" and "tsv" work out what the table holds; the other names say so. */
export const TABLE_FORMATS = {
  csv: format(['.csv'], readTable),
  tsv: format(['.tsv', '.tab'], readTable),
  edgelist: format(['.edgelist', '.edges', '.el', '.ncol'], readEdgeList),
  nodelist: format(['.nodes'], readNodeList),
  matrix: format([], readMatrix),
} as const;
