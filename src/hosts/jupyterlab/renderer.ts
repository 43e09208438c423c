import {
  MimeModel,
  type IOutputModel,
  type IRenderMime,
  type IRenderMimeRegistry,
} from '@jupyterlab/rendermime';
import { Panel, Widget } from '@lumino/widgets';
import { addView, onRegistered, type Live } from '../registry.js';
import { STILL_MIME_TYPE, WIDGET_MIME_TYPE } from '../mime.js';
import type { Edits } from './saving/edits.js';
import type { Links } from './saving/links.js';
import { storedIn } from './saving/outputs.js';
import type * as Tools from './saving/tools.js';

/** How long a model that is on its way may take before the stored Figure stands in for it. */
const PATIENCE_MS = 5000;
const NOT_STORED = 'This picture is not stored in the notebook, so run the cell again to see it.';
const HELD = 'This is the saved picture, and the view in the kernel differs. ';

function textWidget(text: string): Widget {
  const message = new Widget();
  message.node.textContent = text;
  message.node.style.color = 'var(--jp-content-font-color2)';
  return message;
}

function stillWidget(note = NOT_STORED, still?: string): Widget {
  const message = textWidget(note);
  if (still === undefined) return message;
  const image = new Image();
  image.src = `data:${STILL_MIME_TYPE};base64,${still}`;
  image.alt = 'A still of the graph';
  image.style.cssText = 'display: block; max-width: 100%';
  message.node.prepend(image);
  return message;
}

function viewWidget(live: Live, { mount }: typeof Tools): Widget {
  const widget = new Widget();
  const shown = new AbortController();
  widget.disposed.connect(() => shown.abort());
  const view = mount(widget.node, live.model, shown.signal);
  if (view) addView(live, view, shown.signal);
  return widget;
}

/** Shows the live widget where the notebook's own kernel has it, and else what the output stores. */
export class FigureRenderer extends Panel implements IRenderMime.IRenderer {
  private output?: IOutputModel;
  private rendering = new AbortController();
  private isPatient = true;
  /** What is on show: a widget's id, a model, or a still with its note. */
  private shown?: string | Live;
  private notice?: Widget;

  constructor(
    private readonly rendermime: IRenderMimeRegistry,
    private readonly links: Links,
    private readonly edits: Edits,
  ) {
    super();
    this.addClass('graphink-output');
  }

  /** JupyterLab calls this again whenever any output of the cell changes. */
  async renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    if (model !== this.output) this.turnTo(model as IOutputModel);
    await this.refresh();
  }

  override dispose(): void {
    this.rendering.abort();
    super.dispose();
  }

  private turnTo(output: IOutputModel): void {
    this.output = output;
    this.rendering.abort();
    this.rendering = new AbortController();
    const { signal } = this.rendering;
    const refresh = () => void this.refresh();
    this.links.changes.addEventListener('change', refresh, { signal });
    const { modelId, stamp } = storedIn(output);
    if (modelId === undefined) return;
    onRegistered(modelId, refresh, signal);
    // The kernel has shown the view anew.
    if (stamp === undefined) this.links.follow(modelId);
    this.isPatient = true;
    setTimeout(() => {
      this.isPatient = false;
      if (!signal.aborted) refresh();
    }, PATIENCE_MS);
  }

  private async refresh(): Promise<void> {
    try {
      // Also lets ipywidgets add its renderer to a new view of a notebook.
      const [tools] = await Promise.all([
        import('./saving/tools.js'),
        new Promise((resolve) => setTimeout(resolve)),
      ]);
      if (this.output && !this.isDisposed) await this.choose(this.output, tools);
    } catch (error) {
      const text = `graphink could not show this picture: ${error}`;
      if (!this.isDisposed) this.display(text, () => textWidget(text));
    }
  }

  private async choose(output: IOutputModel, tools: typeof Tools): Promise<void> {
    const { links } = this;
    const { modelId, containerId, figure, note, still } = storedIn(output);
    const link = modelId === undefined ? undefined : links.get(modelId);
    const isHeld = link?.heldAt !== undefined;
    this.offer(isHeld ? modelId : undefined);
    const id = modelId ?? containerId;
    if (id !== undefined && !isHeld) {
      if (this.shown === id) return;
      if (links.hasComm(id) && (link || id === containerId)) return this.showWidget(id);
      // On a normal run the model is a moment behind its output: do not draw twice.
      if (links.expects(id) && this.isPatient && this.shown === undefined) return;
    }
    // A model whose kernel is gone may have changes that the output has not yet taken.
    const own = isHeld ? undefined : link?.keeper.live;
    const live = own ?? (figure === undefined ? undefined : this.edits.open(output, tools));
    if (live) this.display(live, () => viewWidget(live, tools));
    else this.display(`${note} ${still}`, () => stillWidget(note, still));
  }

  private async showWidget(modelId: string): Promise<void> {
    const widget = this.rendermime.createRenderer(WIDGET_MIME_TYPE);
    // ipywidgets 7 adds a margin, so the live picture would be narrower than the stored one.
    widget.node.style.margin = '0';
    this.display(modelId, () => widget);
    const data = { [WIDGET_MIME_TYPE]: { model_id: modelId } };
    await widget.renderModel(new MimeModel({ data, trusted: true }));
  }

  private display(source: string | Live, create: () => Widget): void {
    if (source === this.shown) return;
    this.shown = source;
    for (const previous of [...this.widgets]) if (previous !== this.notice) previous.dispose();
    this.insertWidget(0, create());
  }

  /** Offers the kernel's view of this model in place of the saved picture, or with none, stops. */
  private offer(modelId?: string): void {
    this.notice?.dispose();
    this.notice = undefined;
    if (modelId === undefined) return;
    const button = document.createElement('button');
    button.textContent = 'Show the kernel’s view';
    button.onclick = () => this.links.follow(modelId);
    this.notice = textWidget(HELD);
    this.notice.node.append(button);
    this.addWidget(this.notice);
  }
}
