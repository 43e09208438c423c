/** Which of the Figure's elements each drawn one shows, and the values that it takes from it. */
import type { Target } from '../graph/graph.js';
import type { Resolved, Scene } from './scene.js';

/** The Figure's element behind each one that is drawn. */
export type Origin = Readonly<Record<Target, Uint32Array>>;

export type Drawn = Pick<Scene, 'graph' | 'origin'>;

/** The index in the Figure of an element of the scene. */
export function originOf({ origin }: Drawn, target: Target, index: number): number {
  return origin ? origin[target][index] : index;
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
