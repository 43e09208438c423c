/** What the rest of the product may know about each layout, so that it never asks for one by name. */
import type { Graph } from '../data/graph.js';
import { HIVE_AXES } from './by-data/hive.js';
import { drawsCells } from './by-data/matrix.js';
import { effortOf, type ForceAtlas2 } from './forceatlas2/place.js';
import { ownCoordinates } from './given/coordinates.js';
import type { Layout } from './index.js';

export interface LayoutTraits {
  /** Its name in menus. Without one, it is not offered. */
  readonly title?: string;
  /** It is free to put nodes anywhere: it leaves room for their sizes, and can keep earlier places. */
  readonly isFree?: boolean;
  /** Whether it takes `groupBy`. */
  readonly grouping?: 'optional' | 'required';
  /** It refuses more groups than this. */
  readonly mostGroups?: number;
  /** Whether it takes `sortBy`. */
  readonly sorts?: boolean;
  /** It reads coordinates from the nodes' attributes. */
  readonly readsCoordinates?: boolean;
  /** Whether it can place this graph with no options. By default, it may. */
  readonly suits?: (graph: Graph) => boolean;
  /** The forces that it would compute, where its options decide how long it runs. */
  readonly effort?: (layout: Layout, graph: Graph) => number;
  /** Whether it draws the edges of this graph as the cells of a heat map. */
  readonly drawsCells?: (layout: Layout, graph: Graph) => boolean;
  /** Its descriptor holds a position for each node. */
  readonly holdsPositions?: boolean;
  /** Its function in Python takes `edge_style`. */
  readonly takesEdgeStyle?: boolean;
}

const BY_DATA = { grouping: 'optional', sorts: true, takesEdgeStyle: true } as const;

/** In the order of the menus. */
const CATALOGUE: Record<Layout['kind'], LayoutTraits> = {
  auto: { title: 'Automatic', isFree: true },
  force: { title: 'Force', isFree: true, grouping: 'optional' },
  forceatlas2: {
    title: 'ForceAtlas2',
    isFree: true,
    effort: (layout, graph) => effortOf(layout as ForceAtlas2, graph),
  },
  layered: { title: 'Layered' },
  concentric: { title: 'Concentric' },
  circos: { title: 'Circos', ...BY_DATA },
  arc: { title: 'Arc', ...BY_DATA },
  matrix: { title: 'Matrix', ...BY_DATA, drawsCells },
  parallel: { title: 'Parallel', ...BY_DATA, grouping: 'required' },
  hive: { title: 'Hive', ...BY_DATA, grouping: 'required', mostGroups: HIVE_AXES },
  given: {
    title: 'Own positions',
    readsCoordinates: true,
    suits: (graph) => Boolean(ownCoordinates(graph)),
  },
  geo: { title: 'Geographic', readsCoordinates: true, takesEdgeStyle: true },
  drawn: { holdsPositions: true },
};

export const DEFAULT_LAYOUT = 'auto';
export const LAYOUT_KINDS = Object.keys(CATALOGUE) as Layout['kind'][];

/** An unknown layout has no traits. Placing it gives the error. */
export function traitsOf({ kind }: Pick<Layout, 'kind'>): LayoutTraits {
  return Object.hasOwn(CATALOGUE, kind) ? CATALOGUE[kind] : {};
}
