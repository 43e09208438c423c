import type { AnyModel } from '@anywidget/types';
import { onAbort } from '../../view/dom.js';
import { mount } from '../../view/mount.js';
import { addView, register, registered, type Live } from '../registry.js';
import { traitModel } from './traits.js';
import { showTrouble } from './trouble.js';

export interface RenderContext {
  readonly model: AnyModel;
  readonly el: HTMLElement;
  /** Given from anywidget 0.11 on; older hosts call the function that `render` returns. */
  readonly signal?: AbortSignal;
}

/** Kept trivial, because anywidget allows it two seconds. */
function initialize({ model: widget }: Pick<RenderContext, 'model'>): () => void {
  const ending = new AbortController();
  const model = traitModel(widget, ending.signal);
  const manager = widget.widget_manager as { kernel?: unknown } | undefined;
  const live: Live = {
    model,
    views: new Set(),
    manager,
    kernel: manager?.kernel,
    stamp: model.stamp,
  };
  onAbort(ending.signal, register(widget.get('_model_id'), live));
  return () => ending.abort();
}

/** A widget's views share one model, which holds the changes that no kernel has taken. */
function liveOf(widget: AnyModel): Live | undefined {
  const live = registered(widget.get('_model_id'));
  return live?.manager && live.manager === widget.widget_manager ? live : undefined;
}

function render({ model, el, signal }: RenderContext): () => void {
  const ending = new AbortController();
  const end = () => ending.abort();
  if (signal?.aborted) end();
  if (signal) onAbort(signal, end);
  // Not an inline width, which ipywidgets' layout may clear after this.
  el.classList.add('graphink-widget');
  const live = liveOf(model);
  const view = mount(el, live?.model ?? traitModel(model, ending.signal), ending.signal);
  if (view) showTrouble(model, el, ending.signal);
  if (view && live) addView(live, view, ending.signal);
  return end;
}

export default { initialize, render };
