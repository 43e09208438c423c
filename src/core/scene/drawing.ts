import type { Topology } from '../graph/graph.js';
import type { Series } from '../mappings/series.js';
import type { Courses } from './edges/courses.js';
import type { Fit } from './scene.js';
import type { Theme } from './theme.js';

/** The channels that shape and colour the elements themselves, as opposed to their labels. */
export const DRAWN = {
  nodes: ['color', 'alpha', 'size', 'shape', 'pattern', 'contourColor', 'contourSize'],
  edges: ['color', 'alpha', 'size', 'dash', 'curve'],
} as const;

/** The part of a Scene from which nodes and edges are drawn. A worker needs no more. */
export interface Drawing {
  readonly graph: Topology;
  readonly theme: Theme;
  readonly xy: Float64Array;
  readonly fit: Fit;
  readonly courses?: Courses;
  readonly raised?: Uint8Array;
  readonly arrowScale: number;
  readonly arrowless?: Uint8Array;
  readonly nodes: Readonly<Record<(typeof DRAWN.nodes)[number], Series>>;
  readonly edges: Readonly<Record<(typeof DRAWN.edges)[number], Series>>;
}
