/** The layouts of the npm package. Each function only builds a descriptor. */
import type { AxisSource } from '../core/layouts/axes.js';
import type { Layout } from '../core/layouts/index.js';

/** The default layout. The same graph and seed always give the same picture. */
export function force(options: { readonly seed?: number } = {}): Layout {
  return { ...options, kind: 'force' };
}

/**
 * Positions from two attributes, from one that holds pairs, or else the graph's own. An axis can be
 * a position mapper's `of(…)`.
 */
export function given(x?: AxisSource, y?: AxisSource): Layout {
  return { kind: 'given', x, y };
}
