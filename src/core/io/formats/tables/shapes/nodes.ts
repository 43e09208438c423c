/** Whether a table lists nodes, and which column holds their ids. */
import { maxIndex } from 'd3-array';
import { quote } from '../../../../errors.js';
import {
  chosenColumn,
  hasUsualEndpoints,
  idColumn,
  isIdName,
  namedPairs,
  namesNeighbour,
  namesQuantity,
  type Choice,
} from '../roles.js';
import { countShared, isUnique, profile, shareOf, type Sample } from '../sample.js';
import { ownHeader } from './ends.js';
import type { Finding, NodeList, Stated } from './shape.js';

const NODE_FILE = /node|vertices|label|attribute|member/i;
const EDGE_FILE = /edge|link/i;
const IF_EDGES = 'If its rows are edges, set `source` and `target`.';
const IF_MATRIX = 'For a matrix, leave only names and then numbers, and set `format` to "matrix".';
const MOST_COLUMNS = 16;

export function asNodeList(
  sample: Pick<Sample, 'names'>,
  { nodeId }: Pick<Stated, 'nodeId'>,
): NodeList {
  const key = chosenColumn(sample.names, 'nodeId', nodeId) ?? idColumn(sample);
  return { kind: 'nodelist', key };
}

/** Whether two columns beside the key look like the ends of edges, by their names or their values. */
function hasEnds(sample: Sample, key: number): boolean {
  // A node may have a "start" and an "end" too.
  const isPeriod = (column: number) =>
    /^start$/i.test(sample.names[column]) && sample.rows.length > 0;
  const pairs = namedPairs(ownHeader(sample) ?? []).filter(({ isSeries }) => !isSeries);
  if (pairs.some(({ source }) => !isPeriod(source) && !namesQuantity(sample.names[source])))
    return true;
  const texts = [...sample.names.slice(0, MOST_COLUMNS).keys()]
    .filter((column) => column !== key)
    .map((column) => profile(sample, column))
    .filter(({ kind, distinct }) => kind === 'text' && distinct.size > 2);
  return (
    !/name/i.test(sample.names[key]) &&
    texts.some((one, at) =>
      texts
        .slice(at + 1)
        .some(
          (other) =>
            countShared(one.distinct, other.distinct) * 2 >= one.distinct.size &&
            one.cells.every((cell, row) => cell !== other.cells[row]),
        ),
    )
  );
}

export function findNodeList(sample: Sample, stated: Stated): Finding<NodeList> | undefined {
  const { names, header = [], rows } = sample;
  const { name = '', hasNodeTable, nodeId } = stated;
  const isKeyElsewhere = typeof nodeId === 'string' && !names.includes(nodeId);
  if (hasNodeTable || isKeyElsewhere || names.length === 0) return undefined;
  const shape = asNodeList(sample, stated);
  if (names.length === 1) {
    if (header.some(isIdName)) return { shape };
    const example = quote(rows[0]?.[0] ?? header[0]);
    const warning = `each line, such as ${example}, is taken to be a node. For edges, set \`delimiter\`.`;
    return { shape, warning };
  }
  if ((EDGE_FILE.test(name) && !NODE_FILE.test(name)) || hasEnds(sample, shape.key)) return;
  const ids = profile(sample, shape.key);
  if (header.some(isIdName)) {
    // An id that comes again with other values is one end of several edges.
    const isRepeated =
      new Set(rows.map(String)).size > ids.distinct.size && ids.filled === rows.length;
    if (isRepeated && !NODE_FILE.test(name) && !/id$/i.test(names[shape.key])) return undefined;
    const namesAnother = (row: readonly string[]) =>
      row.some((cell) => cell !== row[shape.key] && ids.distinct.has(cell));
    const isBinary = (_: string, column: number) =>
      [...profile(sample, column).distinct].sort().join() === '0,1';
    const binary = shareOf(names.slice(0, MOST_COLUMNS), isBinary);
    if (names.length > 3 && binary > 0.5)
      return { shape, warning: `this is taken to list nodes. ${IF_MATRIX}` };
    const isLinked = ids.kind === 'text' && rows.some(namesAnother);
    const other = names.length === 2 ? 1 - shape.key : undefined;
    if (other !== undefined && (isLinked || namesNeighbour(names[other]))) return undefined;
    // "name,club" lists people, or links them to their clubs.
    const mayBeTwoMode =
      other !== undefined &&
      !/id$/i.test(names[shape.key]) &&
      profile(sample, other).kind === 'text';
    const isDoubtful = isLinked || (mayBeTwoMode && !NODE_FILE.test(name));
    return { shape, ...(isDoubtful && { warning: `this is taken to list nodes. ${IF_EDGES}` }) };
  }
  if (!NODE_FILE.test(name) || EDGE_FILE.test(name) || !isUnique(ids)) return undefined;
  if (hasUsualEndpoints(header)) return undefined;
  return { shape, warning: `by its name, this is taken to list nodes. ${IF_EDGES}` };
}

/** How one column of a node table fits the graph. */
export interface Match {
  /** How many of the graph's nodes it names. */
  readonly count: number;
  readonly isUnique: boolean;
}

/** The column on which a node table joins a graph: the usual one, unless another names more nodes. */
export function findKey(
  names: readonly string[],
  nodeId: Choice,
  nodeCount: number,
  matchOf: (column: number) => Match,
): Finding<NodeList> {
  const usual = asNodeList({ names }, { nodeId });
  if ((nodeId ?? undefined) !== undefined || names.length === 1) return { shape: usual };
  const usualCount = matchOf(usual.key).count;
  if (usualCount === nodeCount) return { shape: usual };
  const counts = names.map((_, column) => {
    if (column === usual.key) return usualCount;
    const { count, isUnique } = matchOf(column);
    return isUnique ? count : 0;
  });
  const key = maxIndex(counts);
  if (counts[key] === usualCount) return { shape: usual };
  const shape = { kind: 'nodelist', key } as const;
  if (counts.every((count, column) => column === key || count < 0.8 * counts[key]))
    return { shape };
  const warning = `the nodes' ids are taken from ${quote(names[key])}. Choose the column with \`nodeId\`.`;
  return { shape, warning };
}
