import type { Topology } from '../data/graph.js';
import type { Series } from '../mappings/series.js';
import type { EdgePaths } from './path/edge-paths.js';
import type { Fit } from '../scene/scene.js';
import type { Theme } from '../style/theme.js';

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
  readonly paths?: EdgePaths;
  readonly raised?: Uint8Array;
  readonly arrowScale: number;
  readonly arrowless?: Uint8Array;
  readonly nodes: Readonly<Record<(typeof DRAWN.nodes)[number], Series>>;
  readonly edges: Readonly<Record<(typeof DRAWN.edges)[number], Series>>;
}
