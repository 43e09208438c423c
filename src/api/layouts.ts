/** The layouts of the npm package. Each function only builds a descriptor. */
import type { Layout } from '../core/layouts/index.js';
import type { Field } from '../core/mappings/descriptors.js';

/** The default layout. The same graph and seed always give the same picture. */
export function force(options: { readonly seed?: number } = {}): Layout {
  return { ...options, kind: 'force' };
}

/** Positions from two attributes, from one that holds pairs, or else the graph's own. */
export function given(x?: Field, y?: Field): Layout {
  return { kind: 'given', x, y };
}
