import type { IOutputModel } from '@jupyterlab/rendermime';
import { JSONExt, type ReadonlyPartialJSONObject as Bundle } from '@lumino/coreutils';
import type { Figure } from '../../../core/figure/figure.js';
import type { Kept } from '../../../core/figure/output.js';
import { sizeOf } from '../../../core/graph/graph.js';
import type { Mounted } from '../../../view/mount.js';
import type { Live } from '../../registry.js';
import { MIME_TYPE, STILL_MIME_TYPE, WIDGET_MIME_TYPE } from '../../mime.js';
import type * as Tools from './tools.js';

/** With more nodes and edges than this, painting a still holds the page up long enough to notice. */
const MOST_PAINTED_SOON = 10_000;
/** Such a still waits for a save, or until its view has been left alone for this long. */
const IDLE_MS = 15_000;

/** `data` copies all that an output holds, and this does not. */
export function bundleOf(output: IOutputModel): Bundle {
  return (output.toJSON().data ?? {}) as Bundle;
}

/** With the widget type, readers that lack the extension show "model not found" and no still. */
export function withoutWidget(bundle: Bundle): Record<string, Bundle[string]> {
  return Object.fromEntries(Object.entries(bundle).filter(([type]) => type !== WIDGET_MIME_TYPE));
}

/** Works out what the outputs of one live view should hold. */
export class Keeper {
  /** Counts changes, so that work which a change overtakes does not pass for current. */
  private version = 0;
  private keptVersion = -1;
  private stillVersion = -1;
  private changedAt = Date.now();
  private kept?: Kept;
  private still?: string;
  private unseen?: Mounted;

  constructor(
    private readonly live: Live,
    private readonly tools: typeof Tools,
    onChange: () => void,
    private readonly signal: AbortSignal,
  ) {
    const changed = () => {
      this.version++;
      this.changedAt = Date.now();
      onChange();
    };
    live.model.onChange(changed, signal);
  }

  get isCurrent(): boolean {
    return this.stillVersion === this.version;
  }

  /** Brings the Figure and the still up to date, unless a layout or a measure is still running. */
  async refresh(isWanted: boolean): Promise<void> {
    const { version } = this;
    try {
      if (!isWanted && this.shouldWait()) return;
      const captured = this.view()?.capture();
      if (captured === undefined) return;
      this.keep(captured.figure);
      this.still = await this.tools.savedStill(captured.scene);
    } catch (error) {
      // Trying again would fail again. The outputs keep their last good still.
      console.warn('graphink could not save a still of a view.', error);
    }
    this.stillVersion = version;
  }

  /** Brings the Figure up to date at once, since a save waits for nothing. */
  hurry(): void {
    if (this.keptVersion === this.version) return;
    try {
      const figure = this.view()?.capture()?.figure ?? this.live.model.figure();
      if (figure !== undefined) this.keep(figure);
    } catch (error) {
      console.warn('graphink could not save the latest state of a view.', error);
    }
  }

  /** Leaves alone an output that says the same, so that the notebook is not marked as changed. */
  write(output: IOutputModel, modelId: string): boolean {
    const before = bundleOf(output);
    const after = withoutWidget(before);
    if (this.kept !== undefined) {
      after[MIME_TYPE] = { modelId, ...this.kept } as Bundle;
      after['text/plain'] = this.tools.plainTextOf(String(before['text/plain'] ?? ''), this.kept);
    }
    // After a reload, the same Figure may be painted in a window of another width.
    const isRestored = this.version === 0 && this.kept !== undefined && 'figure' in this.kept;
    if (isRestored && STILL_MIME_TYPE in before && JSONExt.deepEqual(before, after)) return false;
    if (this.still !== undefined) after[STILL_MIME_TYPE] = this.still;
    if (JSONExt.deepEqual(before, after)) return false;
    output.setData({ data: after });
    return true;
  }

  private shouldWait(): boolean {
    const graph = this.live.model.figure()?.graph;
    const isLarge = !graph || sizeOf(graph) > MOST_PAINTED_SOON;
    return isLarge && Date.now() - this.changedAt < IDLE_MS;
  }

  private keep(figure: Figure): void {
    this.kept = this.tools.keptOf(figure);
    this.keptVersion = this.version;
  }

  /** A view on the page has done the slow work already. An output may never have had one. */
  private view(): Mounted | undefined {
    const { views, model } = this.live;
    const shown = [...views].find((view) => view.isPresent) ?? [...views].at(0);
    return (
      shown ?? (this.unseen ??= this.tools.mount(document.createElement('div'), model, this.signal))
    );
  }
}
