/** From the elements that are drawn back to the Figure's, and their values forth. */
import type { Column } from '../graph/column.js';
import type { Target } from '../graph/graph.js';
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
