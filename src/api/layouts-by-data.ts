/** The layouts that place nodes by their data. Each function only builds a descriptor. */
import { oneOf } from '../core/errors.js';
import type { ByData } from '../core/layouts/by-data/order.js';
import type { Layout } from '../core/layouts/index.js';

type Options<Kind> = Omit<Extract<Layout, { kind: Kind }>, 'kind' | 'sizes'>;
type Grouped = Required<Pick<ByData, 'groupBy'>>;

const ORDERING = ['groupBy', 'sortBy', 'groupLabels'];

function describe(kind: Layout['kind'], options: object, names: readonly string[]): Layout {
  for (const name of Object.keys(options)) oneOf(`${kind} option`, name, [...names, 'edgeStyle']);
  return { ...options, kind } as Layout;
}

/** Nodes on a circle, with edges that curve towards its centre. */
export function circos(options: Options<'circos'> = {}): Layout {
  return describe('circos', options, [...ORDERING, 'radius', 'gap', 'bundle']);
}

/** Nodes in a row, with a semicircle for each edge. */
export function arc(options: Options<'arc'> = {}): Layout {
  return describe('arc', options, [...ORDERING, 'gap']);
}

/** A column of nodes for each group. */
export function parallel(options: Options<'parallel'> & Grouped): Layout {
  return describe('parallel', { ...options }, ORDERING);
}

/** An axis from the centre for each of up to three groups. */
export function hive(options: Options<'hive'> & Grouped): Layout {
  const own = ['innerRadius', 'rotation', 'clone', 'curves'];
  return describe('hive', { ...options }, [...ORDERING, ...own]);
}

/** The adjacency matrix: a disc for each edge, above its source and level with its target. */
export function matrix(options: Options<'matrix'> = {}): Layout {
  return describe('matrix', options, [...ORDERING, 'axis', 'clone', 'gap']);
}

/** Nodes at their longitude and latitude, unprojected. */
export function geo(options: Options<'geo'> = {}): Layout {
  return describe('geo', options, ['longitude', 'latitude']);
}
