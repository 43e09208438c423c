import type { NotebookPanel } from '@jupyterlab/notebook';
import { MimeModel, type IRenderMime, type IRenderMimeRegistry } from '@jupyterlab/rendermime';
import { Panel, Widget } from '@lumino/widgets';
import { whenRegistered } from '../registry.js';
import { MIME_TYPE, STILL_MIME_TYPE, WIDGET_MIME_TYPE } from '../mime.js';

/** How long a model that is on its way may take before the stored Figure stands in for it. */
const PATIENCE_MS = 5000;
const POLL_MS = 250;
const NOT_STORED = 'This picture is not stored in the notebook, so run the cell again to see it.';

type Session = NotebookPanel['sessionContext'];

interface Output {
  readonly modelId?: string;
  /** Left out for large graphs. */
  readonly figure?: unknown;
  /** Why it is left out. */
  readonly note?: unknown;
  /** A PNG in base64. */
  readonly still?: unknown;
}

function readOutput(model: IRenderMime.IMimeModel): Output {
  const { data } = model;
  const { modelId, figure, note } = (data[MIME_TYPE] ?? {}) as Record<string, unknown>;
  const stored = { figure, note, still: data[STILL_MIME_TYPE] };
  // Widgets run code from the notebook, so an untrusted output never becomes one.
  return model.trusted && typeof modelId === 'string' ? { modelId, ...stored } : stored;
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Shows the live widget where its model exists, and the stored Figure until then. */
export class FigureRenderer extends Panel implements IRenderMime.IRenderer {
  private rendering = new AbortController();
  private rendered?: string;
  private liveId?: string;

  constructor(
    private readonly rendermime: IRenderMimeRegistry,
    private readonly session: Session,
    private readonly onModel: (modelId: string) => void,
  ) {
    super();
    this.addClass('graphink-output');
  }

  /** JupyterLab calls this again whenever any output of the cell changes. */
  async renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    const output = readOutput(model);
    if (this.liveId !== undefined && this.liveId === output.modelId) return;
    const content = JSON.stringify(output);
    if (content === this.rendered) return;

    this.rendered = content;
    this.liveId = undefined;
    this.rendering.abort();
    this.rendering = new AbortController();
    const { signal } = this.rendering;
    const { modelId } = output;

    if (modelId === undefined) return this.showStored(output, signal);
    this.onModel(modelId);
    this.goLive(modelId, signal).catch((error: unknown) => {
      if (!signal.aborted) this.showText(`graphink could not show this picture: ${error}`);
    });
    // On a normal run the model is a moment behind its output: do not draw twice.
    if (this.kernelHas(modelId)) await pause(PATIENCE_MS);
    await this.showStored(output, signal);
  }

  override dispose(): void {
    this.rendering.abort();
    super.dispose();
  }

  private kernelHas(modelId: string): boolean {
    return this.session.session?.kernel?.hasComm(modelId) ?? false;
  }

  private async goLive(modelId: string, signal: AbortSignal): Promise<void> {
    // Any sooner, the widget renderer would wait for ever.
    await whenRegistered(modelId, signal);
    // The registry is page-wide: it also knows the models of other notebooks, and of this one
    // before it was closed and reopened. Nothing announces that a kernel has regained a comm.
    while (!signal.aborted && !this.kernelHas(modelId)) await pause(POLL_MS);
    // In a new view of a notebook, ipywidgets is still adding its renderer.
    await pause(0);
    if (signal.aborted) return;

    const widget = this.rendermime.createRenderer(WIDGET_MIME_TYPE);
    // ipywidgets 7 adds a margin, so the live picture would be narrower than the stored one.
    widget.node.style.margin = '0';
    this.liveId = modelId;
    this.replaceContent(widget);
    const data = { [WIDGET_MIME_TYPE]: { model_id: modelId } };
    await widget.renderModel(new MimeModel({ data, trusted: true }));
  }

  private async showStored({ figure, note, still }: Output, signal: AbortSignal): Promise<void> {
    const isWanted = () => !signal.aborted && this.liveId === undefined;
    if (!isWanted()) return;
    if (figure === undefined || figure === null) {
      this.showText(typeof note === 'string' ? note : NOT_STORED, still);
      return;
    }
    const { showStored } = await import('./stored.js');
    if (!isWanted()) return;

    const stored = new Widget();
    const shown = new AbortController();
    stored.disposed.connect(() => shown.abort());
    this.replaceContent(stored);
    showStored(stored.node, figure, shown.signal);
  }

  private showText(text: string, still?: unknown): void {
    const message = new Widget();
    message.node.textContent = text;
    message.node.style.color = 'var(--jp-content-font-color2)';
    if (typeof still === 'string') {
      const image = new Image();
      image.src = `data:${STILL_MIME_TYPE};base64,${still}`;
      image.alt = 'A still of the graph';
      image.style.cssText = 'display: block; max-width: 100%';
      message.node.prepend(image);
    }
    this.replaceContent(message);
  }

  private replaceContent(content: Widget): void {
    for (const previous of [...this.widgets]) previous.dispose();
    this.addWidget(content);
  }
}
