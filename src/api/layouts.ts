/** The layouts of the npm package. Each function only builds a descriptor. */
import type { AxisSource } from '../core/layouts/given/mapped-axis.js';
import type { Level } from '../core/graph/column.js';
import type { ForceAtlas2 } from '../core/layouts/forceatlas2/place.js';
import type { Layered } from '../core/layouts/layered/place.js';
import type { ScatterOptions } from '../core/layouts/given/scatter.js';
import type { Force } from '../core/layouts/force/place.js';
import type { Arranged } from '../core/layouts/layout.js';
import type { Layout } from '../core/layouts/index.js';

/**
 * The default layout. The same graph and seed always give the same picture. Edges of more `weight`
 * are shorter, `groupBy` pulls groups together, the result stays near `start`, and `pinned` nodes
 * do not move.
 */
export function force(options: Omit<Force, keyof Arranged<'force'>> = {}): Layout {
  return { ...options, kind: 'force' };
}

/**
 * Positions from two attributes, from one that holds pairs, or else the graph's own. An axis can be
 * a position mapper's `of(…)`. Data other than plain coordinates makes a scatter plot, with axes.
 */
export function given(x?: AxisSource, y?: AxisSource, options: ScatterOptions = {}): Layout {
  return { ...options, kind: 'given', x, y };
}

/** Layers for a DAG or a tree. They follow the arrows, or lead away from `root`. */
export function layered(
  options: Pick<Layered, 'direction'> & { readonly root?: Level } = {},
): Layout {
  const { root, ...rest } = options;
  return { ...rest, kind: 'layered', root: root === undefined ? undefined : { id: root } };
}

/** Gephi's ForceAtlas2, seeded, with the settings of graphology-layout-forceatlas2. */
export function forceatlas2(options: Omit<ForceAtlas2, 'kind' | 'sizes'> = {}): Layout {
  return { ...options, kind: 'forceatlas2' };
}

/** A ring for each hop from `ego`, by default the node with the most edges. */
export function concentric(ego?: Level): Layout {
  return { kind: 'concentric', ego: ego === undefined ? undefined : { id: ego } };
}
