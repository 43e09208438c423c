/** The graph as it is drawn: a node for each mark, and an edge for each stroke. */
import { indicesUpTo, sortedByRank } from '../arrays.js';
import { gatherColumn } from '../data/column.js';
import type { Graph } from '../data/graph.js';
import { placesJoined } from '../layouts/curves.js';
import type { Placement } from '../layouts/layout.js';
import type { Drawn } from './origin.js';

function hasSides({ edges }: Placement): boolean {
  return edges?.style === 'hive' || edges?.style === 'matrix';
}

function strokesOf(graph: Graph, placement: Placement, order: Uint32Array) {
  const [source, target, edges] = [0, 1, 2].map(() => new Uint32Array(2 * order.length));
  let count = 0;
  const add = (edge: number, [from, to]: readonly [number, number]) => {
    source[count] = from;
    target[count] = to;
    edges[count++] = edge;
  };
  const isMirrored = !graph.directed && hasSides(placement);
  for (const edge of order) {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const there = placesJoined(placement, from, to);
    if (!there) continue;
    add(edge, there);
    const back = isMirrored && from !== to && placesJoined(placement, to, from);
    if (!back) continue;
    // Between two axes of a hive the way back is the same curve, which is painted once.
    const isRetraced = back[0] === there[1] && back[1] === there[0];
    if (!isRetraced || placement.edges?.style === 'matrix') add(edge, back);
  }
  return [source, target, edges].map((list) => list.slice(0, count));
}

/**
 * Undefined where every node and edge is drawn once, in order. The edges flagged in `raised` come
 * last, and so lie on top. Attributes stay with the Figure's graph.
 */
export function redrawn(
  graph: Graph,
  placement: Placement,
  raised?: Uint8Array,
): Drawn | undefined {
  if (!placement.clones && !hasSides(placement) && !raised) return undefined;
  const all = indicesUpTo(graph.source.length);
  const order = raised ? sortedByRank(all, raised) : all;
  const [source, target, edges] = strokesOf(graph, placement, order);
  const nodeCount = graph.nodeCount * (placement.clones ? 2 : 1);
  const nodes = new Uint32Array(nodeCount).map((_, mark) => mark % graph.nodeCount);
  const ids = gatherColumn(graph.ids, nodes);
  return {
    graph: { nodeCount, directed: graph.directed, source, target, ids, nodes: [], edges: [] },
    origin: { nodes, edges },
  };
}
