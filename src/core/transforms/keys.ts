/**
 * Which rows of two scenes show the same thing. A node's key is its id, and an edge's is its ends
 * and its number among parallel edges. A row's key adds its panel and its number among clones.
 * Keys are pairs of integers, matched by a sort-merge join in linear time.
 */
import { indicesUpTo, sortedByRank } from '../arrays.js';
import { categorize, valueAt } from '../data/column.js';
import { countOf, type Graph, type Target } from '../data/graph.js';
import type { Scene } from '../scene/scene.js';
import { originOf } from './origin.js';

/** A scene's rows, with the graph that their origins refer to. */
export interface KeyedRows {
  readonly graph: Graph;
  readonly scene: Pick<Scene, Target | 'panels'>;
}

export interface RowMatch {
  /** For each later row, the earlier row with its key, or -1 if it enters. */
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
  /** For each later row of the nodes, the first earlier row of that node in any panel, or -1. */
  readonly anyCopy: Int32Array;
}

type Keys = readonly [major: Uint32Array, minor: Uint32Array];
/** For the earlier side and for the later. */
type Pair<T> = readonly [T, T];

function sortedByKey([major, minor]: Keys): Uint32Array {
  return sortedByRank(sortedByRank(indicesUpTo(major.length), minor), major);
}

/** For each later key, the index of the same earlier one, or -1. Equal keys pair off in order. */
function join(before: Keys, after: Keys): Int32Array {
  const former = new Int32Array(after[0].length).fill(-1);
  const order = sortedByKey(before);
  const compare = (earlier: number, later: number) =>
    before[0][earlier] - after[0][later] || before[1][earlier] - after[1][later];
  let next = 0;
  for (const row of sortedByKey(after)) {
    while (next < order.length && compare(order[next], row) < 0) next++;
    if (next < order.length && compare(order[next], row) === 0) former[row] = order[next++];
  }
  return former;
}

/** Numbers the values of two lists, so that equal ones have the same number in both. */
function sharedCodes(
  [first, second]: Pair<number>,
  valueOf: (side: number, index: number) => unknown,
): Pair<Uint32Array> {
  const { codes } = categorize(first + second, (index) =>
    index < first ? valueOf(0, index) : valueOf(1, index - first),
  );
  const unsigned = new Uint32Array(codes.map((code) => code + 1));
  return [unsigned.subarray(0, first), unsigned.subarray(first)];
}

function endKeys({ source, target }: Graph, nodes: Uint32Array, directed: boolean): Keys {
  const [from, to] = [source, target].map((ends) => ends.map((node) => nodes[node]));
  if (directed) return [from, to];
  return [
    from.map((node, edge) => Math.min(node, to[edge])),
    from.map((node, edge) => Math.max(node, to[edge])),
  ];
}

/** A number for each element of two graphs, the same where it is in both. Absent for one graph. */
function elementCodes(before: Graph, after: Graph): Record<Target, Pair<Uint32Array>> | undefined {
  if (before.source === after.source && before.ids === after.ids) return undefined;
  const ids = [before.ids, after.ids];
  const nodes = sharedCodes([before.nodeCount, after.nodeCount], (side, node) =>
    valueAt(ids[side], node),
  );
  const directed = before.directed && after.directed;
  const former = join(endKeys(before, nodes[0], directed), endKeys(after, nodes[1], directed));
  const count = countOf(before, 'edges');
  const edges = new Uint32Array(former).map((edge, at) => (former[at] < 0 ? count + at : edge));
  return { nodes, edges: [indicesUpTo(count), edges] };
}

/** The code of each row's panel. Each panel has as many nodes, and an edge is in that of its ends. */
function rowPanels(scene: KeyedRows['scene'], target: Target, codes: Uint32Array): Uint32Array {
  const panels = new Uint32Array(scene[target].count);
  if (codes.length === 0) return panels;
  const perPanel = scene.nodes.count / codes.length;
  const nodeOf = (row: number) => (target === 'nodes' ? row : scene.edges.source[row]);
  return panels.map((_, row) => codes[Math.floor(nodeOf(row) / perPanel)]);
}

function firstRows([before]: Keys, [after]: Keys): Int32Array {
  const first = new Int32Array(before.reduce((most, code) => Math.max(most, code + 1), 0)).fill(-1);
  for (let row = before.length - 1; row >= 0; row--) first[before[row]] = row;
  return new Int32Array(after).map((code) => first[code] ?? -1);
}

export function matchRows(before: KeyedRows, after: KeyedRows): RowMatch {
  const scenes = [before.scene, after.scene];
  const elements = elementCodes(before.graph, after.graph);
  const panels = sharedCodes(
    [before.scene.panels.length, after.scene.panels.length],
    (side, panel) => scenes[side].panels[panel].heading,
  );
  const keysOf = (target: Target, side: number): Keys => {
    const [scene, codes] = [scenes[side], elements?.[target][side]];
    const origins = indicesUpTo(scene[target].count).map((row) => originOf(scene, target, row));
    return [
      codes ? origins.map((element) => codes[element]) : origins,
      rowPanels(scene, target, panels[side]),
    ];
  };
  const nodes = [keysOf('nodes', 0), keysOf('nodes', 1)] as const;
  return {
    nodes: join(...nodes),
    edges: join(keysOf('edges', 0), keysOf('edges', 1)),
    anyCopy: firstRows(...nodes),
  };
}
