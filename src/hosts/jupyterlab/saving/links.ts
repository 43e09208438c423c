import type { IOutputModel } from '@jupyterlab/rendermime';
import type { KernelMessage } from '@jupyterlab/services';
import type { Kept } from '../../../core/storage/output.js';
import { MIME_TYPE, STILL_MIME_TYPE } from '../../mime.js';
import { registered, type Live } from '../../registry.js';
import { Keeper, type Snapshot } from './keeper.js';
import { bundleOf, outputsOf, setBundle, storedIn, withoutWidget } from './outputs.js';
import type { Bundle, Context } from './outputs.js';
import type * as Tools from './tools.js';

/** A model that never comes must not hold up every save. */
const ARRIVAL_MS = 15_000;

/** A model of the notebook's own kernel. */
export interface Link {
  readonly keeper: Keeper;
  /**
   * The model's stamp, while its outputs hold another state that the user went back to, as by
   * Discard or Reload from Disk. They follow the model again once it changes.
   */
  heldAt?: string;
}

/** Decides which widget models may show in a notebook's outputs, and writes them there. */
export class Links {
  /** Announces that some output should show something else. */
  readonly changes = new EventTarget();
  private readonly links = new Map<string, Link>();
  private readonly kept = new WeakMap<Snapshot, Kept>();
  /** The pictures whose comms have opened, and whose models are not yet in the page: until when. */
  private readonly expected = new Map<string, number>();
  /** Whether a cell has run since the notebook was read from disk. */
  private hasRun = false;

  constructor(
    private readonly context: Context,
    private readonly onChange: (modelId: string) => void,
  ) {
    context.sessionContext.iopubMessage.connect((_, message) => this.hear(message));
  }

  hasComm(modelId: string): boolean {
    return this.kernel?.hasComm(modelId) ?? false;
  }

  /** Whether the model is on its way to the page. */
  expects(modelId: string): boolean {
    return this.hasComm(modelId) && this.ownModel(modelId) === undefined;
  }

  get expectsAny(): boolean {
    for (const [modelId, until] of this.expected) {
      if (!this.expects(modelId) || Date.now() > until) this.expected.delete(modelId);
    }
    return this.expected.size > 0;
  }

  /** A link outlives its kernel, since its views do. */
  get(modelId: string): Link | undefined {
    const [known, live] = [this.links.get(modelId), this.ownModel(modelId)];
    if (live === undefined || live === known?.keeper.live) return known;
    known?.keeper.dispose();
    const link: Link = { keeper: new Keeper(live, () => this.changed(modelId, link)) };
    // A cell that ran before the model came may be what changed it.
    if (!this.hasRun) link.heldAt = this.disagreement(modelId, live);
    this.links.set(modelId, link);
    return link;
  }

  /** Has the model's outputs show it, whatever they hold. */
  follow(modelId: string): void {
    const link = this.links.get(modelId);
    if (link?.heldAt === undefined) return;
    link.heldAt = undefined;
    this.onChange(modelId);
    this.announce();
  }

  /** The outputs have been read from disk again. */
  revert(): void {
    this.hasRun = false;
    for (const [modelId, link] of this.links) {
      link.heldAt = this.disagreement(modelId, link.keeper.live);
    }
    this.announce();
  }

  /** The outputs that follow a model, and may lack its latest state. */
  targets(): [output: IOutputModel, keeper: Keeper, modelId: string][] {
    return outputsOf(this.context).flatMap((output) => {
      const { modelId, stamp, still } = storedIn(output);
      const link = modelId === undefined ? undefined : this.get(modelId);
      if (modelId === undefined || link === undefined || link.heldAt !== undefined) return [];
      const { keeper } = link;
      // After a reload, the same state would be painted again, perhaps at another width.
      const isRestored = keeper.version === 0 && still && stamp && stamp === keeper.live.stamp?.();
      return isRestored ? [] : [[output, keeper, modelId]];
    });
  }

  /** Gives whether any output changed. */
  write(tools: typeof Tools): boolean {
    const written = this.targets().map(([output, { snapshot }, modelId]) => {
      if (snapshot === undefined) return false;
      const before = bundleOf(output);
      const still = snapshot.still ?? storedIn(output).still;
      const kept = this.kept.get(snapshot) ?? tools.keptOf(snapshot.figure);
      this.kept.set(snapshot, kept);
      // The note tells of a still.
      if ('note' in kept && still === undefined) return false;
      const { stamp } = snapshot;
      return setBundle(output, {
        ...withoutWidget(before),
        [MIME_TYPE]: { modelId, ...(stamp && { stamp }), ...kept } as Bundle,
        'text/plain': tools.plainTextOf(String(before['text/plain'] ?? ''), kept),
        ...(still && { [STILL_MIME_TYPE]: still }),
      });
    });
    return written.includes(true);
  }

  /** Lets go of the models that the notebook no longer shows. */
  retain(isShown: (modelId: string) => boolean): void {
    for (const [modelId, { keeper }] of this.links) {
      if (isShown(modelId)) continue;
      keeper.dispose();
      this.links.delete(modelId);
    }
  }

  announce(): void {
    this.changes.dispatchEvent(new Event('change'));
  }

  private get kernel() {
    return this.context.sessionContext.session?.kernel;
  }

  /** The registry also has the models of other notebooks, and of this one before it was closed. */
  private ownModel(modelId: string): Live | undefined {
    const live = registered(modelId);
    const isOwn = live && this.hasComm(modelId) && (live.kernel ?? this.kernel) === this.kernel;
    return isOwn ? live : undefined;
  }

  /** The model's stamp, if all of its outputs hold some other state. */
  private disagreement(modelId: string, live: Live): string | undefined {
    const stored = outputsOf(this.context)
      .map(storedIn)
      .filter((one) => one.modelId === modelId);
    const differs = stored.every(({ stamp }) => stamp && stamp !== live.stamp?.());
    return stored.length > 0 && differs ? live.stamp?.() : undefined;
  }

  private changed(modelId: string, { heldAt, keeper }: Link): void {
    if (heldAt === undefined) this.onChange(modelId);
    else if (heldAt !== keeper.live.stamp?.()) this.follow(modelId);
  }

  private hear({ header, content }: KernelMessage.IMessage): void {
    if (header.msg_type === 'execute_input') this.hasRun = true;
    if (header.msg_type !== 'comm_open') return;
    const { comm_id: modelId, data } = content as KernelMessage.ICommOpenMsg['content'];
    const state = data?.state as Bundle | null | undefined;
    const isPicture = state?._model_id === modelId && '_layout_serial' in state;
    if (isPicture) this.expected.set(modelId, Date.now() + ARRIVAL_MS);
  }
}
