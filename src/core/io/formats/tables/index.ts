import type { Graph } from '../../../data/graph.js';
import type { Format, FormatOptions } from '../options.js';
import type { Topic } from '../reading.js';
import { readAdjacency } from './adjacency.js';
import { readEdgeList } from './edge-list.js';
import { readMatrix } from './matrix.js';
import { readNodeList } from './node-list.js';
import { statedIn } from './preamble.js';
import { hasUsualEndpoints } from './roles.js';
import { describeShape, findShape } from './shapes/index.js';
import type { Shape, Stated } from './shapes/shape.js';
import { Table } from './table.js';

/** A line such as "Ada: Bo, Cy". */
const NODE_AND_COLON = /^([^\n:,;\t"{#%]+):(?: +|$)/gm;

function readShape(table: Table, shape: Shape): Graph {
  switch (shape.kind) {
    case 'edgelist':
    case 'interactions':
      return readEdgeList(table, shape);
    case 'matrix':
      return readMatrix(table, shape);
    case 'adjacency':
      return readAdjacency(table, shape);
    case 'nodelist':
      return readNodeList(table, shape);
  }
}

function readTable(table: Table, given: Stated['format']): Graph {
  const { source, target, nodeId, name, nodes, warn, note } = table.options;
  const format = given ?? (statedIn(table).directed === undefined ? undefined : 'edgelist');
  const stated = { format, source, target, nodeId, name, hasNodeTable: nodes !== undefined };
  const { shape, warning } = findShape(table, stated);
  if (table.rows.length === 0) warn('the file has a header, but no rows.');
  else if (warning) warn(warning);
  for (const [topic, text] of Object.entries(describeShape(table, shape)))
    note(topic as Topic, text);
  return readShape(table, shape);
}

/** A table copied from a chat or a README may keep its Markdown fence. Lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  const inner = opening && text.slice(opening.length).trimEnd();
  return inner?.endsWith('\n```') ? inner.slice(0, -3) : text;
}

function startsWithEndpoints(text: string): boolean {
  const [line] = text.slice(0, 1000).split('\n', 1);
  return !/[<{[]/.test(line) && hasUsualEndpoints(line.split(/[,;\t]/));
}

/** Whether each of the first lines has a colon between a node and its neighbours. */
function hasColons(text: string): boolean {
  const lines = text.slice(0, 10_000).split('\n', 20).filter(Boolean);
  return (
    lines.length > 1 &&
    lines.every((line) => line.search(NODE_AND_COLON) === 0 && !line.includes('\t'))
  );
}

function format(extensions: string[], shape?: Stated['format']): Format {
  return {
    extensions,
    // Almost any text is a table, so only a header counts as a sign of one.
    recognizes: startsWithEndpoints,
    read(contents: string, options: FormatOptions) {
      const text = withoutFence(contents);
      if (
        options.delimiter === undefined &&
        (shape ?? 'adjacency') === 'adjacency' &&
        hasColons(text)
      ) {
        const delimiter = text.includes(',') ? ',' : ' ';
        const rows = text.replace(NODE_AND_COLON, `"$1"${delimiter}`);
        return readTable(
          new Table(`${rows}\n`, { ...options, delimiter, header: false }),
          'adjacency',
        );
      }
      return readTable(new Table(text, options), shape);
    },
  };
}

/** "csv" and "tsv" work out what the table holds; the other names say so. */
export const TABLE_FORMATS = {
  csv: format(['.csv']),
  tsv: format(['.tsv', '.tab']),
  edgelist: format(['.edgelist', '.edges', '.el', '.ncol'], 'edgelist'),
  nodelist: format(['.nodes'], 'nodelist'),
  matrix: format([], 'matrix'),
  adjacency: format(['.adjlist'], 'adjacency'),
} as const;
