/** The layouts. Each function only builds a descriptor. */
import type { Level } from '../core/data/column.js';
import type { Layout as Descriptor } from '../core/layouts/index.js';
import type { Sequential } from '../core/mappings/descriptors.js';
import { checked, type Data } from './descriptor.js';

/** What `force`, `circos` and the like return. */
export type Layout = Descriptor;

/** The options that hold data, and so also take the values themselves. */
type DataOption = 'groupBy' | 'sortBy' | 'start' | 'pinned' | 'longitude' | 'latitude';

/** What a user may say of a kind of layout. */
type Options<Kind, Own = Extract<Layout, { kind: Kind }>> = {
  [Name in keyof Own as Exclude<Name, 'kind' | 'sizes' | 'kept'>]: Name extends DataOption
    ? Data
    : Own[Name];
};

/** The options of `force`. */
export interface ForceOptions extends Omit<Options<'force'>, 'weight'> {
  /** Data about the edges. Heavier edges are shorter, and an edge without a weight weighs 1. */
  readonly weight?: Data;
}
/** The options of `given`. */
export type GivenOptions = Omit<Options<'given'>, 'x' | 'y'>;
/** The options of `layered`. */
export interface LayeredOptions extends Omit<Options<'layered'>, 'root'> {
  /** The id of the node in the first layer. */
  readonly root?: Level;
}
/** The options of `forceatlas2`. */
export type ForceAtlas2Options = Options<'forceatlas2'>;
/** The options of `circos`. */
export type CircosOptions = Options<'circos'>;
/** The options of `arc`. */
export type ArcOptions = Options<'arc'>;
/** The options of `parallel`. */
export type ParallelOptions = Options<'parallel'> & { readonly groupBy: Data };
/** The options of `hive`. */
export type HiveOptions = Options<'hive'> & { readonly groupBy: Data };
/** The options of `matrix`. */
export type MatrixOptions = Options<'matrix'>;
/** The options of `geo`. */
export type GeoOptions = Options<'geo'>;

const ORDERING = ['groupBy', 'sortBy', 'groupLabels'] as const;

function describe<T extends Pick<Layout, 'edgeStyle'>>(
  kind: Layout['kind'],
  options: T,
  names: readonly (keyof T & string)[],
): Layout {
  return { ...checked(options, [...names, 'edgeStyle'], `${kind} option`), kind } as Layout;
}

function nodeOf(id?: Level | null) {
  return id === undefined || id === null ? undefined : { id };
}

/** The default layout: linked nodes pull together. The same seed always gives the same picture. */
export function force(options: ForceOptions = {}): Layout {
  return describe('force', options, ['weight', 'groupBy', 'start', 'pinned', 'seed']);
}

/**
 * Positions from data for each axis, from `[x, y]` pairs, or else the graph's own. An axis can be a
 * position mapper's `of(…)`. Data other than plain coordinates makes a scatter plot, with axes.
 */
export function given(
  x?: Data | Sequential,
  y?: Data | Sequential,
  options: GivenOptions = {},
): Layout {
  return { ...describe('given', options, ['xScale', 'yScale', 'axes']), x, y } as Layout;
}

/** Layers for a DAG or a tree. They follow the arrows, or lead away from `root`. */
export function layered(options: LayeredOptions = {}): Layout {
  const layout = describe('layered', options, ['direction', 'root']);
  return { ...layout, root: nodeOf(options.root) } as Layout;
}

/** Gephi's ForceAtlas2, seeded, with the settings of graphology-layout-forceatlas2. */
export function forceatlas2(options: ForceAtlas2Options = {}): Layout {
  return describe('forceatlas2', options, [
    'seed',
    'iterations',
    'weight',
    'gravity',
    'scalingRatio',
    'strongGravityMode',
    'linLogMode',
    'outboundAttractionDistribution',
    'adjustSizes',
    'edgeWeightInfluence',
    'slowDown',
    'barnesHutOptimize',
    'barnesHutTheta',
  ]);
}

/** A ring for each hop from `ego`, by default the node with the most edges. */
export function concentric(ego?: Level): Layout {
  return { kind: 'concentric', ego: nodeOf(ego) };
}

/** Nodes on a circle, with edges that curve towards its centre. */
export function circos(options: CircosOptions = {}): Layout {
  return describe('circos', options, [...ORDERING, 'radius', 'gap', 'bundle']);
}

/** Nodes in a row, with a semicircle for each edge. */
export function arc(options: ArcOptions = {}): Layout {
  return describe('arc', options, [...ORDERING, 'gap']);
}

/** A column of nodes for each group. */
export function parallel(options: ParallelOptions): Layout {
  return describe('parallel', options ?? {}, ORDERING);
}

/** An axis from the centre for each of up to three groups. */
export function hive(options: HiveOptions): Layout {
  return describe('hive', options ?? {}, [
    ...ORDERING,
    'innerRadius',
    'rotation',
    'clone',
    'curves',
  ]);
}

/** The adjacency matrix: a cell for each edge, above its source and level with its target. */
export function matrix(options: MatrixOptions = {}): Layout {
  return describe('matrix', options, [...ORDERING, 'axis', 'clone', 'gap']);
}

/** Nodes at their longitude and latitude, unprojected. */
export function geo(options: GeoOptions = {}): Layout {
  return describe('geo', options, ['longitude', 'latitude']);
}
