import type { AnyModel } from '@anywidget/types';
import { onAbort } from '../../view/dom.js';
import { mount } from '../../view/mount.js';
import { register, registered } from '../registry.js';
import { traitModel } from './traits.js';
import { showTrouble } from './trouble.js';

interface RenderContext {
  readonly model: AnyModel;
  readonly el: HTMLElement;
  /** Given from anywidget 0.11 on; older hosts call the function that `render` returns. */
  readonly signal?: AbortSignal;
}

/** Kept trivial, because anywidget allows it two seconds. */
function initialize({ model }: Pick<RenderContext, 'model'>): () => void {
  return register(model.get('_model_id'), traitModel(model));
}

function render({ model, el, signal }: RenderContext): () => void {
  const ending = new AbortController();
  const end = () => ending.abort();
  if (signal?.aborted) end();
  if (signal) onAbort(signal, end);
  // Not an inline width, which ipywidgets' layout may clear after this.
  el.classList.add('graphink-widget');
  const view = mount(el, traitModel(model), ending.signal);
  if (view) showTrouble(model, el, ending.signal);
  const views = registered(model.get('_model_id'))?.views;
  if (view && views) {
    views.add(view);
    onAbort(ending.signal, () => views.delete(view));
  }
  return end;
}

export default { initialize, render };
