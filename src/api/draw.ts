import type { DrawOptions } from '../core/figure/build.js';
import type { GraphLike } from '../core/formats/objects.js';
import { drawFigure } from '../view/draw.js';
import type { GraphElement } from '../view/select/value.js';
import { checkedFigure, type Warned } from './headless.js';
import { followMappers } from './mappers/follow.js';

/** An interactive picture, to put in a page. Aborting `signal` frees all it holds. */
export function draw(
  graph: GraphLike,
  { signal, ...options }: DrawOptions & Warned & { readonly signal?: AbortSignal } = {},
): GraphElement {
  const figure = checkedFigure(graph, options);
  return drawFigure(figure, signal, ({ change }) => followMappers(figure, change, signal, options));
}
