/** The graph as it is drawn: a node for each mark, and an edge for each stroke. */
import type { Column } from '../graph/column.js';
import type { Graph, Target } from '../graph/graph.js';
import { marksJoined } from '../layouts/curves.js';
import type { Placement } from '../layouts/layout.js';
import type { Resolved, Scene } from './scene.js';

/** The Figure's element behind each one that is drawn. */
export type Origin = Readonly<Record<Target, Uint32Array>>;

export type Drawn = Pick<Scene, 'graph' | 'origin'>;

/** The index in the Figure of an element of the scene. */
export function originOf({ origin }: Drawn, target: Target, index: number): number {
  return origin ? origin[target][index] : index;
}

export function gatherColumn(column: Column, indices: Uint32Array): Column {
  return column.type === 'category'
    ? { ...column, codes: Int32Array.from(indices, (index) => column.codes[index]) }
    : { ...column, values: Float64Array.from(indices, (index) => column.values[index]) };
}

/** A channel's values for the elements at `indices`. */
export function gather(series: Resolved, indices: Uint32Array): Resolved {
  if (series.values.length === 1) return series;
  const values = new Float64Array(indices.length).map((_, place) => series.values[indices[place]]);
  return { ...series, values };
}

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
    const there = marksJoined(placement, from, to);
    if (!there) continue;
    add(edge, there);
    const back = isMirrored && from !== to && marksJoined(placement, to, from);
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
  const all = graph.source.map((_, edge) => edge);
  const order = all.slice();
  if (raised) {
    const lower = all.filter((edge) => !raised[edge]);
    order.set(lower);
    order.set(
      all.filter((edge) => raised[edge]),
      lower.length,
    );
  }
  const [source, target, edges] = strokesOf(graph, placement, order);
  const nodeCount = graph.nodeCount * (placement.clones ? 2 : 1);
  const nodes = new Uint32Array(nodeCount).map((_, mark) => mark % graph.nodeCount);
  const ids = gatherColumn(graph.ids, nodes);
  return {
    graph: { nodeCount, directed: graph.directed, source, target, ids, nodes: [], edges: [] },
    origin: { nodes, edges },
  };
}

/** Where every mark lies, before any is dragged. */
export function marksOf({ xy, clones }: Placement): Float64Array {
  if (!clones) return xy;
  const marks = new Float64Array(2 * xy.length);
  marks.set(xy);
  marks.set(clones, xy.length);
  return marks;
}
