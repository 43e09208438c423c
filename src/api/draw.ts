/// <reference lib="dom" preserve="true" />
import { GraphinkError, quote } from '../core/errors.js';
import type { Level } from '../core/data/column.js';
import { cellResult } from '../hosts/deno.js';
import { drawModel } from '../view/element/draw.js';
import { untilCollected } from '../view/element/lifetime.js';
import { memoryModel } from '../view/model.js';
import { checkedFigure, type Drawable, type PictureOptions } from './figure.js';
import { followMappers } from './follow.js';

/** The element that `draw` returns. It fires `input` when the user changes the selection. */
export interface GraphElement extends HTMLElement {
  /** The ids of the selected nodes, in the graph's order. Assigning fires no event. */
  value: Level[];
}

/** The options of `draw`. */
export interface DrawOptions extends PictureOptions {
  /** Aborting it ends the picture, and frees all that it holds. */
  readonly signal?: AbortSignal;
  /** Observable's promise of that name, which ends the picture as `signal` does. */
  readonly invalidation?: PromiseLike<unknown>;
}

/** One signal for both ways of ending a picture, or none if the caller gave neither. */
function endOf({ signal, invalidation }: DrawOptions): AbortSignal | undefined {
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new GraphinkError(`\`signal\` must be an AbortSignal, not ${quote(signal)}.`);
  }
  if (invalidation === undefined) return signal;
  if (typeof invalidation?.then !== 'function') {
    throw new GraphinkError(`\`invalidation\` must be a promise, not ${quote(invalidation)}.`);
  }
  const ending = new AbortController();
  const end = () => ending.abort();
  invalidation.then(end, end);
  if (signal?.aborted) end();
  signal?.addEventListener('abort', end, { signal: ending.signal });
  return ending.signal;
}

/** An interactive picture: an element to put in a page, or under Deno a cell's result. */
export function draw(graph: Drawable, options: DrawOptions = {}): GraphElement {
  const { signal, invalidation, ...picture } = options;
  const figure = checkedFigure(graph, picture);
  if (typeof document === 'undefined') {
    if ('Deno' in globalThis) {
      return cellResult(figure, picture.onWarning ?? console.warn) as GraphElement;
    }
    throw new GraphinkError('draw needs a page. Without one, use toSvg or toHtml.');
  }
  const end = endOf({ signal, invalidation });
  const model = memoryModel(() => figure);
  const element = drawModel(model, figure.graph.ids, end);
  // A mapper may outlive many pictures, such as those of a cell that runs again and again.
  followMappers(figure, model.change, end ?? untilCollected(element), picture);
  return element as GraphElement;
}
