/** Which of the Figure's elements each drawn one shows, and the values that it takes from it. */
import type { Target } from '../graph/graph.js';
import { remember } from '../memo.js';
import type { Resolved, Scene } from './scene.js';

/** The Figure's element behind each one that is drawn. */
export type Origin = Readonly<Record<Target, Uint32Array>>;

export type Drawn = Pick<Scene, 'graph' | 'origin' | 'belongs'>;

/** The index in the Figure of an element of the scene. */
export function originOf({ origin }: Drawn, target: Target, index: number): number {
  return origin ? origin[target][index] : index;
}

const ownMarks = remember(
  ({ nodes, belongs }: { nodes: Uint32Array; belongs?: Uint8Array }) => [nodes, belongs],
  ({ nodes, belongs }) => {
    const marks = new Int32Array(nodes.reduce((most, node) => Math.max(most, node + 1), 0));
    marks.fill(-1);
    nodes.forEach((node, mark) => {
      if (marks[node] < 0 || (belongs?.[mark] && !belongs[marks[node]])) marks[node] = mark;
    });
    return marks;
  },
);

/**
 * Where one of the Figure's elements is in the scene, or -1 if it is not drawn. Of several copies
 * it is the first, except that a node is found in a panel that it belongs to.
 */
export function drawnIndex({ origin, belongs }: Drawn, target: Target, element: number): number {
  if (!origin) return element;
  if (target === 'edges') return origin.edges.indexOf(element);
  return ownMarks({ nodes: origin.nodes, belongs }).at(element) ?? -1;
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
