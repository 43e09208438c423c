import { readStoredFigure } from '../../core/figure/read.js';
import { memoryModel } from '../../view/model.js';
import { mount } from './widget-bundle.js';

/** Shows a Figure in its JSON-only form, as a notebook stores it. */
export function showStored(element: HTMLElement, figureJson: unknown, signal: AbortSignal): void {
  const model = memoryModel(() => readStoredFigure(figureJson));
  mount(element, model, signal);
}
