import type { Figure } from '../core/figure/figure.js';
import { memoryModel } from './model.js';
import { mount } from './mount.js';

/** An element that draws `figure` once it is in a page. Aborting `signal` frees all it holds. */
export function drawFigure(
  figure: Figure,
  signal: AbortSignal = new AbortController().signal,
): HTMLElement {
  const element = document.createElement('div');
  // In a flex row, an element with no content of its own would get no width.
  element.style.width = '100%';
  const model = memoryModel(() => figure);
  mount(element, model, signal);
  return element;
}
