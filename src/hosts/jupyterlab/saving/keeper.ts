import type { Figure } from '../../../core/figure/figure.js';
import { sizeOf } from '../../../core/data/graph.js';
import type { Mounted } from '../../../view/mount.js';
import type { Live } from '../../registry.js';
import type * as Tools from './tools.js';

/** With more nodes and edges than this, painting a still holds the page up long enough to notice. */
const MOST_PAINTED_SOON = 10_000;
/** Such a still waits for a save, or until its view has been left alone for this long. */
const IDLE_MS = 15_000;

/** Who asks: a timer, a save that can still wait for a layout, or one that cannot. */
export type Urgency = 'idle' | 'saving' | 'now';

/** A picture at one moment. */
export interface Snapshot {
  readonly figure: Figure;
  /** Left out while its layout or a measure was still running. */
  readonly stamp?: string;
  /** A PNG in base64. */
  readonly still?: string;
}

/** Takes snapshots of one model. */
export class Keeper {
  /** Counts changes, so that work which a change overtakes does not pass for current. */
  version = 0;
  snapshot?: Snapshot;
  private finishedVersion = -1;
  private changedAt = Date.now();
  private unseen?: Mounted;
  private readonly ending = new AbortController();

  constructor(
    readonly live: Live,
    onChange: () => void,
  ) {
    const changed = () => {
      this.version++;
      this.changedAt = Date.now();
      onChange();
    };
    live.model.onChange(changed, this.ending.signal);
  }

  /** Whether a finished snapshot has every change up to `version`. */
  has(version = this.version): boolean {
    return this.finishedVersion >= version;
  }

  async refresh(tools: typeof Tools, urgency: Urgency): Promise<void> {
    const { version, live } = this;
    try {
      if (this.has() || (urgency === 'idle' && this.shouldWait())) return;
      const captured = this.view(tools)?.capture(urgency === 'now');
      if (captured === undefined) return;
      const { figure, scene, isFinished } = captured;
      const stamp = isFinished ? live.stamp?.() : undefined;
      // With no new scene, the screen too goes on showing the last.
      this.snapshot = { figure, stamp, still: this.snapshot?.still };
      if (scene) this.snapshot = { figure, stamp, still: await tools.savedStill(scene) };
      if (!isFinished) return;
    } catch (error) {
      // Trying again would fail again. The outputs keep their last good still.
      console.warn('graphink could not save a still of a view.', error);
    }
    this.finishedVersion = version;
  }

  dispose(): void {
    this.ending.abort();
  }

  private shouldWait(): boolean {
    const graph = this.live.model.figure()?.graph;
    const isLarge = !graph || sizeOf(graph) > MOST_PAINTED_SOON;
    return isLarge && Date.now() - this.changedAt < IDLE_MS;
  }

  /** A view on the page has done the slow work already. An output may never have had one. */
  private view({ mount }: typeof Tools): Mounted | undefined {
    const { views, model } = this.live;
    const shown = [...views].find((view) => view.isPresent) ?? [...views].at(0);
    return (
      shown ?? (this.unseen ??= mount(document.createElement('div'), model, this.ending.signal))
    );
  }
}
