import { plural } from '../../../data/describe.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import { withArrows } from '../styling.js';
import { numberColumn } from '../../../data/column.js';
import { splitInteraction } from './shapes/interactions.js';
import type { EdgeList, Interactions } from './shapes/shape.js';
import { statedIn } from './preamble.js';
import { expandDicts } from './dicts.js';
import { Ids, wholeIds } from '../values/ids.js';
import { WHITESPACE } from './rows.js';
import { channelsIn } from '../named-looks.js';
import type { Table } from './table.js';

const SO_FAR = { soFar: true };
const GEPHI_TYPE = /^(?:directed|undirected|mutual)$/i;

/** Read as edges, an adjacency list would lose all but each node's first neighbour. */
function checkRaggedRows({ header, delimiter, options, sample, text, width }: Table): void {
  if (
    header ||
    (options.source ?? options.target ?? options.delimiter ?? options.format) !== undefined
  )
    return;
  const short = sample.find(({ cells }) => cells.length < width - 1);
  if (!short || width < 4) return;
  const found = `this row has ${plural(short.cells.length, 'value')} and another has ${width}`;
  const advice = 'set `format` to "edgelist". For neighbours, set it to "adjacency".';
  if (delimiter === WHITESPACE) {
    throw errorAt(
      text,
      short.offset,
      `${found}, so this is no list of edges. If it is one, ${advice}`,
    );
  }
  // With a delimiter, rows that leave out their last values are as likely.
  options.warn(
    `line ${lineAt(text, short.offset)}: ${found}, as in an adjacency list, but each row is` +
      ` taken to be one edge. If that is right, ${advice}`,
  );
}

/** Gephi's "Type", or Kumu's "Direction", says of each edge whether it is directed. A blank one is. */
function withGephiTypes(graph: Graph): Graph {
  const type = graph.edges.find(
    ({ name, column }) =>
      /^(?:type|direction)$/i.test(name) &&
      column?.type === 'category' &&
      column.levels.every((level) => GEPHI_TYPE.test(`${level}`)),
  )?.column;
  if (type?.type !== 'category') return graph;
  const hasArrow = type.levels.map((level) => /^d/i.test(`${level}`));
  return withArrows(
    graph,
    Array.from(type.codes, (code) => hasArrow[code] ?? true),
  );
}

type EndReader = (cells: readonly string[]) => string;

/** What gets the source out of a row, and what gets the target. */
function endReaders(table: Table, shape: EdgeList | Interactions): EndReader[] {
  if (shape.kind === 'interactions') {
    const { column, type = -1 } = shape;
    return [0, 1].map((end) => (cells) => splitInteraction(cells[column] ?? '', cells[type])[end]);
  }
  const columns = [shape.source, shape.target];
  if (statedIn(table).isTwoMode) {
    // Each side is numbered from 1.
    const sides = ['left', 'right'];
    return columns.map((at, end) => (cells) => cells[at] && `${sides[end]} ${cells[at]}`);
  }
  const idIn = wholeIds(table.rows, columns);
  return columns.map((at) => (cells) => idIn(cells[at]));
}

export function readEdgeList(table: Table, shape: EdgeList | Interactions): Graph {
  checkRaggedRows(table);
  const list = shape.kind === 'edgelist' ? shape : undefined;
  const names = list?.renamed
    ? table.names.with(list.renamed.column, list.renamed.name)
    : table.names;
  const others = [...names.keys()].filter((at) => at !== list?.source && at !== list?.target);
  const [sourceIn, targetIn] = endReaders(table, shape);
  const texts = others.map((): string[] => []);
  const ids = new Ids();
  const sources: number[] = [];
  const targets: number[] = [];
  const incomplete: number[] = [];
  table.forEach((cells, offset) => {
    const source = sourceIn(cells);
    const target = targetIn(cells);
    if (source && target) {
      sources.push(ids.add(source));
      targets.push(ids.add(target));
      others.forEach((at, index) => texts[index].push(cells[at] ?? ''));
    } else {
      incomplete.push(offset);
      if (source || target) ids.add(source || target);
    }
    checkSize(ids.count, sources.length, SO_FAR);
  });
  if (incomplete.length > 0) {
    table.options.warn(
      `a source or a target is missing from ${plural(incomplete.length, 'row')}, first on line` +
        ` ${lineAt(table.text, incomplete[0])}. Such a row gives its node, but no edge.`,
    );
  }
  const attributes = table.attributes(new Map(others.map((at, i) => [at, texts[i]])), names);
  const edges = table.header ? attributes : expandDicts(attributes);
  const stated = statedIn(table);
  const directed = stated.directed ?? list?.directed;
  if (directed !== undefined && table.options.directed === undefined) {
    const word = directed ? 'directed' : 'undirected';
    table.options.note('direction', `${word}, as the file says. Change with \`directed\`.`);
  }
  const modes = stated.isTwoMode && ids.all().map((id) => (id.startsWith('left') ? 1 : 2));
  return withGephiTypes({
    nodeCount: ids.count,
    directed: directed ?? false,
    source: Uint32Array.from(sources),
    target: Uint32Array.from(targets),
    ids: ids.column(),
    nodes: modes ? [{ name: 'mode', column: numberColumn(modes) }] : [],
    edges,
    styling: { edges: channelsIn(edges), quantities: true },
  });
}
