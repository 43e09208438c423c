import { quote } from '../../../errors.js';
import { gatherColumn, valueAt } from '../../../data/column.js';
import { plural } from '../../../data/describe.js';
import type { Attribute, Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import type { FormatOptions } from '../options.js';
import { describeKey } from './shapes/index.js';
import { isUnique, profile } from './sample.js';
import { asNodeList, findKey, type Match } from './shapes/nodes.js';
import type { NodeList } from './shapes/shape.js';
import { Ids, wholeIds } from '../values/ids.js';
import { channelsIn, positionIn } from '../named-looks.js';
import { Table } from './table.js';

function readNodes(
  table: Table,
  key: number,
  advice: string,
  isAsWritten = false,
): { ids: Ids; nodes: Attribute[] } {
  const others = [...table.names.keys()].filter((index) => index !== key);
  const texts = new Map(others.map((index) => [index, [] as string[]]));
  const ids = new Ids();
  const offsets: number[] = [];
  const idIn = isAsWritten ? (cell: string) => cell : wholeIds(table.rows, [key]);
  table.forEach((cells, offset) => {
    const id = idIn(cells[key]);
    if (!id) throw errorAt(table.text, offset, 'this node has no id.');
    const earlier = ids.find(id);
    if (earlier !== undefined) {
      if (others.every((at) => texts.get(at)?.[earlier] === (cells[at] ?? ''))) return;
      const line = lineAt(table.text, offsets[earlier]);
      const cause = `the node on line ${line} already has the id ${quote(id)}.${advice}`;
      throw errorAt(table.text, offset, cause);
    }
    offsets[ids.add(id)] = offset;
    texts.forEach((column, index) => column.push(cells[index] ?? ''));
    checkSize(ids.count, 0, { soFar: true });
  });
  return { ids, nodes: table.attributes(texts) };
}

export function withStyling(graph: Graph, added: readonly Attribute[]): Graph {
  const position = positionIn(added);
  const own = channelsIn(added);
  const nodes = { ...graph.styling?.nodes, ...own };
  return {
    ...graph,
    styling: {
      ...graph.styling,
      ...(own?.size && { quantities: true }),
      nodes,
      ...(position && { position }),
    },
  };
}

/** A graph with no edges. */
export function readNodeList(table: Table, { key }: NodeList): Graph {
  const { ids, nodes } = readNodes(table, key, ' If these are edges, set `source` and `target`.');
  const ends = { source: new Uint32Array(), target: new Uint32Array() };
  const graph = { nodeCount: ids.count, directed: false, ...ends, ids: ids.column(), nodes };
  return withStyling({ ...graph, edges: [] }, nodes);
}

function gather({ name, column }: Attribute, rows: Int32Array): Attribute {
  return column ? { name, column: gatherColumn(column, rows) } : { name };
}

/** The column that names the most nodes. The first is checked alone, as it usually names them all. */
function chooseKey(table: Table, known: ReadonlySet<string>): number {
  const { names, options } = table;
  const read = (columns: readonly number[]) => {
    const seen = new Map(columns.map((column) => [column, new Set<string>()]));
    let rows = 0;
    table.forEach((cells) => {
      rows++;
      seen.forEach((values, column) => values.add(cells[column] ?? ''));
    });
    return new Map(
      Array.from(seen, ([column, values]): [number, Match] => {
        const count = [...values].filter(
          (id) => known.has(id) || known.has(id.replace(/\.0$/, '')),
        );
        return [column, { count: count.length, isUnique: values.size === rows }];
      }),
    );
  };
  const mayBeKeys = () => [...names.keys()].filter((column) => isUnique(profile(table, column)));
  let first: Map<number, Match> | undefined;
  let rest: Map<number, Match> | undefined;
  const matchOf = (column: number) =>
    (first ??= read([column])).get(column) ??
    (rest ??= read(mayBeKeys())).get(column) ?? { count: 0, isUnique: false };
  const usual = asNodeList(table, options).key;
  // A second pass over a long table is spared where its top leaves no doubt.
  const isPlain = table.rows.length > 100 && table.rows.every((row) => known.has(row[usual]));
  const isAlone = (column: number) => column === usual || !known.has(table.rows[0][column]);
  if (isPlain && mayBeKeys().every(isAlone)) return usual;
  const { shape, warning } = findKey(names, options.nodeId, known.size, matchOf);
  if (warning) options.warn(warning);
  return shape.key;
}

/** `graph` with the nodes of a table, in its order and with its attributes, then any others. */
export function joinNodes(graph: Graph, text: string, options: FormatOptions): Graph {
  const own = Array.from({ length: graph.nodeCount }, (_, node) =>
    String(valueAt(graph.ids, node)),
  );
  const known = new Set(own);
  const isNode = (id: string) => known.has(id);
  const table = new Table(text, options, isNode);
  const key = chooseKey(table, known);
  options.note('node key', describeKey(table.names[key]));
  const isAsWritten = table.rows.some((row) => known.has(row[key]));
  const { ids, nodes } = readNodes(table, key, ' Choose the ids with `nodeId`.', isAsWritten);
  const listed = ids.count;
  const places = own.map((id) => ids.add(id));
  checkSize(ids.count, graph.source.length);
  if (ids.count > listed) {
    const example = quote(own.find((_, node) => places[node] >= listed));
    options.warn(
      `no row describes ${plural(ids.count - listed, 'node')} of the graph, such as ${example}.`,
    );
  }

  const inTable = new Int32Array(ids.count).map((_, node) => (node < listed ? node : -1));
  const inGraph = new Int32Array(ids.count).fill(-1);
  places.forEach((place, node) => (inGraph[place] = node));
  const added = nodes.map((attribute) => gather(attribute, inTable));
  const names = new Set(added.map(({ name }) => name));
  for (const { name } of graph.nodes) {
    if (names.has(name)) options.warn(`the column ${quote(name)} replaces the graph's own.`);
  }
  const kept = graph.nodes.filter(({ name }) => !names.has(name));
  const joined = {
    ...graph,
    nodeCount: ids.count,
    source: graph.source.map((node) => places[node]),
    target: graph.target.map((node) => places[node]),
    ids: ids.column(),
    nodes: [...kept.map((attribute) => gather(attribute, inGraph)), ...added],
  };
  return withStyling(joined, added);
}
