/** Which of the Figure's elements each drawn one shows, and the values that it takes from it. */
import { indicesUpTo } from '../arrays.js';
import type { Target } from '../data/graph.js';
import { remember } from '../memo.js';
import type { Resolved, Scene } from '../scene/scene.js';

/** The Figure's element behind each one that is drawn. */
export type Origin = Readonly<Record<Target, Uint32Array>>;

export type Drawn = Pick<Scene, 'graph' | 'origin' | 'belongs'>;

/** The index in the Figure of an element of the scene. */
export function originOf({ origin }: Drawn, target: Target, index: number): number {
  return origin ? origin[target][index] : index;
}

/**
 * For each of the Figure's nodes up to the last that is drawn, where it is in the scene, or -1. Of
 * several copies it is the first in a panel that the node belongs to.
 */
export const nodeRows = remember(
  ({ graph, origin, belongs }: Drawn) => [origin?.nodes ?? graph, belongs],
  ({ graph, origin, belongs }) => {
    const nodes = origin?.nodes ?? indicesUpTo(graph.nodeCount);
    const marks = new Int32Array(nodes.reduce((most, node) => Math.max(most, node + 1), 0));
    marks.fill(-1);
    nodes.forEach((node, mark) => {
      if (marks[node] < 0 || (belongs?.[mark] && !belongs[marks[node]])) marks[node] = mark;
    });
    return marks;
  },
);

/** Where one of the Figure's elements is in the scene, or -1 if it is not drawn. */
export function drawnIndex(drawn: Drawn, target: Target, element: number): number {
  if (!drawn.origin) return element;
  if (target === 'edges') return drawn.origin.edges.indexOf(element);
  return nodeRows(drawn).at(element) ?? -1;
}

export function gatherFlags(flags: Uint8Array, indices: Uint32Array): Uint8Array {
  return new Uint8Array(indices.length).map((_, place) => flags[indices[place]]);
}

/** A channel's values for the elements at `indices`. */
export function gather(series: Resolved, indices: Uint32Array): Resolved {
  if (series.values.length === 1) return series;
  const values = new Float64Array(indices.length).map((_, place) => series.values[indices[place]]);
  return { ...series, values };
}
