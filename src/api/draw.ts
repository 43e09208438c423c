import type { DrawOptions } from '../core/figure/build.js';
import type { Graph } from '../core/graph/graph.js';
import { drawFigure } from '../view/draw.js';
import { checkedFigure, type Warned } from './headless.js';

/** An interactive picture, to put in a page. Aborting `signal` frees all it holds. */
export function draw(
  graph: Graph,
  { signal, ...options }: DrawOptions & Warned & { readonly signal?: AbortSignal } = {},
): HTMLElement {
  return drawFigure(checkedFigure(graph, options), signal);
}
