/** Lays out only what a filter shows. The layout sees a subgraph, with the whole graph's measures. */
import { indicesWhere } from '../../arrays.js';
import { gatherColumn } from '../../data/column.js';
import type { Graph, Target } from '../../data/graph.js';
import { isRecord } from '../../guards.js';
import { traitsOf } from '../../layouts/catalogue.js';
import { place, type Layout } from '../../layouts/index.js';
import type { LayoutContext, Placement } from '../../layouts/layout.js';
import { boundsOf, pointsOf } from '../../layouts/points.js';
import { readField, type Shown, type Source } from '../../mappings/field.js';
import type { Field } from '../../mappings/descriptors.js';
import { findNode, type NodeRef } from '../../mappings/node-ref.js';

/** The whole graph's index of each element that is kept. */
type Kept = Readonly<Record<Target, Uint32Array>>;

function gathered(values: Float64Array, rows: Uint32Array): Float64Array {
  return Float64Array.from(rows, (row) => values[row]);
}

function subgraphOf(graph: Graph, kept: Kept): Graph {
  const newIndices = new Uint32Array(graph.nodeCount);
  kept.nodes.forEach((node, index) => (newIndices[node] = index));
  const attributes = (target: Target) =>
    graph[target].map(({ name, column }) => ({
      name,
      column: column && gatherColumn(column, kept[target]),
    }));
  return {
    ...graph,
    nodeCount: kept.nodes.length,
    ids: gatherColumn(graph.ids, kept.nodes),
    source: kept.edges.map((edge) => newIndices[graph.source[edge]]),
    target: kept.edges.map((edge) => newIndices[graph.target[edge]]),
    nodes: attributes('nodes'),
    edges: attributes('edges'),
  };
}

function keptBy(shown: Shown): Kept {
  const indicesOf = (flags: Uint8Array) => indicesWhere(flags.length, (element) => flags[element]);
  return { nodes: indicesOf(shown.nodes), edges: indicesOf(shown.edges) };
}

/** The subgraph that is shown, with the whole graph's measures. */
export function shownSource(whole: Source, shown: Shown): Source {
  const kept = keptBy(shown);
  return {
    graph: subgraphOf(whole.graph, kept),
    measure({ name, target, weight, exact }) {
      const { column, note } = readField(whole, target, { measure: name, weight, exact });
      return { values: gathered((column as { values: Float64Array }).values, kept[target]), note };
    },
  };
}

/** `layout` with its own data, and the nodes that it names, as they are in the subgraph. */
function layoutOf(layout: Layout, whole: LayoutContext, kept: Kept): Layout {
  const narrowed = (option: unknown, target: Target): unknown => {
    if (!isRecord(option)) return option;
    if ('column' in option) {
      const { column } = readField(whole, target, option as Field);
      return { ...option, column: gatherColumn(column, kept[target]) };
    }
    if ('index' in option || 'id' in option) {
      const index = kept.nodes.indexOf(findNode(option as NodeRef, whole).index);
      return index < 0 ? undefined : { index };
    }
    return Object.fromEntries(
      Object.entries(option).map(([name, part]) => [name, narrowed(part, target)]),
    );
  };
  // Places kept from an earlier graph would hold every node still.
  const options = Object.entries({ ...layout, kept: undefined, sizes: undefined });
  return Object.fromEntries(
    options.map(([name, option]) => [
      name,
      narrowed(option, name === 'weight' ? 'edges' : 'nodes'),
    ]),
  ) as unknown as Layout;
}

/** A point for each of `count` nodes. Hidden ones lie in the middle, so as not to widen the fit. */
function spread(points: Float64Array, nodes: Uint32Array, count: number): Float64Array {
  const { left, right, bottom, top } = boundsOf(points);
  const middle = [left / 2 + right / 2, bottom / 2 + top / 2];
  const all = new Float64Array(2 * count).map((_, slot) => middle[slot & 1]);
  nodes.forEach((node, index) => all.set(points.subarray(2 * index, 2 * index + 2), 2 * node));
  return all;
}

function forWholeGraph(part: Placement, nodes: Uint32Array, count: number): Placement {
  const radii = part.radii && new Float64Array(count);
  part.radii?.forEach((radius, index) => radii?.fill(radius, nodes[index], nodes[index] + 1));
  return {
    ...part,
    xy: spread(part.xy, nodes, count),
    clones: part.clones && spread(part.clones, nodes, count),
    groups: part.groups?.map((group) => ({ ...group, nodes: group.nodes.map((at) => nodes[at]) })),
    radii,
  };
}

export function placeShown(layout: Layout, context: LayoutContext, shown: Shown): Placement {
  const kept = keptBy(shown);
  const { nodes } = kept;
  const { nodeCount } = context.graph;
  if (nodes.length === 0) return { xy: new Float64Array(2 * nodeCount) };
  const { readsCoordinates, holdsPositions } = traitsOf(layout);
  if (readsCoordinates || holdsPositions) {
    // Given positions stay, and only the fit changes.
    const whole = place(layout, context);
    const only = (xy: Float64Array) => spread(pointsOf(xy, nodes), nodes, nodeCount);
    return { ...whole, xy: only(whole.xy), clones: whole.clones && only(whole.clones) };
  }
  const part = place(layoutOf(layout, context, kept), {
    ...context,
    ...shownSource(context, shown),
    radii: () => gathered(context.radii(), nodes),
  });
  return forWholeGraph(part, nodes, nodeCount);
}

/** `xy`, with NaN for the nodes that took no part in the layout. */
export function withoutUnplaced(xy: Float64Array, shown?: Shown): Float64Array {
  return shown ? xy.map((value, slot) => (shown.nodes[slot >> 1] ? value : NaN)) : xy;
}
