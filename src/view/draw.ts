import type { Figure } from '../core/figure/figure.js';
import { memoryModel, type MemoryModel } from './model.js';
import { mount } from './mount.js';

/**
 * An element that draws `figure` once it is in a page. Aborting `signal` frees all it holds.
 * `connect` is given the model, through which it can change the Figure later.
 */
export function drawFigure(
  figure: Figure,
  signal: AbortSignal = new AbortController().signal,
  connect?: (model: MemoryModel) => void,
): HTMLElement {
  const element = document.createElement('div');
  // In a flex row, an element with no content of its own would get no width.
  element.style.width = '100%';
  const model = memoryModel(() => figure);
  connect?.(model);
  mount(element, model, signal);
  return element;
}
