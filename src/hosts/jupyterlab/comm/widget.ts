import { WidgetModel, WidgetView } from '@jupyter-widgets/base';
import { Widget } from '@lumino/widgets';
import { toJson } from '../../../core/figure/codec.js';
import type { Figure, Options } from '../../../core/figure/figure.js';
import type { Model } from '../../../view/model.js';
import { mount } from '../widget-bundle.js';
import { agree, checkKeys, figureReader, partsOf } from './state.js';

/** The view's model, over a widget's state. */
function stateModel(widget: WidgetModel): Model {
  const changes = new EventTarget();
  const read = figureReader();
  let parts = partsOf(widget.attributes);
  let figure: Figure | undefined;
  /** Where the user stopped the layout. It stays in the page. */
  let stopped: Pick<Figure, 'settled'> | undefined;

  const announce = () => {
    figure = undefined;
    changes.dispatchEvent(new Event('change'));
  };
  const sendMoved = (moved: unknown) => {
    widget.set('moved', moved);
    widget.save_changes();
  };
  const assemble = () => {
    checkKeys(widget.attributes);
    return (widget.get('figure') ?? null) === null ? undefined : { ...read(parts), ...stopped };
  };
  widget.on('change', () => {
    const before = parts;
    parts = partsOf(widget.attributes);
    if (!agree(before, parts, 'graph') || !agree(before, parts, 'layout')) {
      stopped = undefined;
      if (widget.get('moved') && !widget.hasChanged('moved')) sendMoved(null);
    }
    announce();
  });
  const current = () => (figure ??= assemble());
  return {
    figure: current,
    options: (): Options | undefined => current()?.options,
    onChange: (listener, signal) => changes.addEventListener('change', listener, { signal }),
    move: ({ nodes, xy }) => sendMoved({ nodes: [...nodes], xy: [...xy] }),
    restyle({ slot, value }) {
      widget.set(slot, toJson(value ?? null));
      widget.save_changes();
    },
    stop(settled) {
      stopped = { settled };
      announce();
    },
  };
}

export class GraphinkModel extends WidgetModel {
  private shared?: Model;

  /** One for all of the widget's views. */
  get picture(): Model {
    return (this.shared ??= stateModel(this));
  }
}

/** Not a DOMWidgetView, which would take `layout` for a widget of CSS properties. */
export class GraphinkView extends WidgetView {
  private readonly ending = new AbortController();
  readonly luminoWidget = new Widget({ node: this.el });

  override render(): void {
    this.el.style.width = '100%';
    this.luminoWidget.disposed.connect(() => this.ending.signal.aborted || this.remove());
    mount(this.el, (this.model as GraphinkModel).picture, this.ending.signal);
  }

  override remove(): unknown {
    this.ending.abort();
    this.luminoWidget.dispose();
    return super.remove();
  }
}
