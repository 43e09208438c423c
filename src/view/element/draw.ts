import type { Column } from '../../core/data/column.js';
import type { Model } from '../model.js';
import { pictureElement, whileWanted } from './lifetime.js';
import { mount } from '../mount.js';
import { withValue } from './value.js';
import { Session } from '../session.js';

/** An element that draws the model's Figure while it is in a page, or until `signal` aborts. */
export function drawModel(model: Model, ids: Column, signal?: AbortSignal): HTMLElement {
  const [element, session] = [pictureElement(), new Session()];
  whileWanted(element, (lasting) => mount(element, model, lasting, session), signal);
  return withValue(element, { ids }, session);
}
