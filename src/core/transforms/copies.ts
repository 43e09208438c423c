/** The rows that a layout draws: a node for each of its places, and an edge for each stroke. */
import { indicesUpTo, sortedByRank } from '../arrays.js';
import type { Topology } from '../data/graph.js';
import { placesJoined } from '../layouts/curves.js';
import { edgeTraits, isPointMark } from '../layouts/edge-paths.js';
import type { Placement } from '../layouts/layout.js';
import type { Selection } from './select.js';

function strokesOf(graph: Topology, placement: Placement, order: Uint32Array) {
  const [source, target, edges] = [0, 1, 2].map(() => new Uint32Array(2 * order.length));
  let count = 0;
  const add = (edge: number, [from, to]: readonly [number, number]) => {
    source[count] = from;
    target[count] = to;
    edges[count++] = edge;
  };
  const traits = edgeTraits(placement.edges);
  const isMirrored = !graph.directed && traits.isMirrored;
  for (const edge of order) {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const there = placesJoined(placement, from, to);
    if (!there) continue;
    add(edge, there);
    const back = isMirrored && from !== to && placesJoined(placement, to, from);
    if (!back) continue;
    // Between two axes of a hive the way back is the same curve, which is painted once.
    const isRetraced = back[0] === there[1] && back[1] === there[0];
    if (!isRetraced || isPointMark(placement.edges)) add(edge, back);
  }
  return [source, target, edges].map((list) => list.slice(0, count));
}

/**
 * Undefined where every node and edge is drawn once, in order. The edges flagged in `raised` come
 * last, and so lie on top.
 */
export function layoutCopies(
  graph: Topology,
  placement: Placement,
  raised?: Uint8Array,
): Selection | undefined {
  if (!placement.clones && !edgeTraits(placement.edges).isMirrored && !raised) return undefined;
  const all = indicesUpTo(graph.source.length);
  const [source, target, edges] = strokesOf(
    graph,
    placement,
    raised ? sortedByRank(all, raised) : all,
  );
  const places = placement.clones && indicesUpTo(2 * graph.nodeCount);
  return { nodes: places?.map((place) => place % graph.nodeCount), edges, source, target };
}
