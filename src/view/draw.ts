import type { Figure } from '../core/figure/figure.js';
import { memoryModel, type MemoryModel } from './model.js';
import { mount } from './mount.js';
import { withValue, type GraphElement } from './select/value.js';
import { Session } from './session.js';

/**
 * An element that draws `figure` once it is in a page. Aborting `signal` frees all it holds.
 * `connect` is given the model, through which it can change the Figure later.
 */
export function drawFigure(
  figure: Figure,
  signal: AbortSignal = new AbortController().signal,
  connect?: (model: MemoryModel) => void,
): GraphElement {
  const element = document.createElement('div');
  // In a flex row, an element with no content of its own would get no width.
  element.style.width = '100%';
  const model = memoryModel(() => figure);
  connect?.(model);
  return withValue(element, figure.graph, mount(element, model, signal)?.session ?? new Session());
}
