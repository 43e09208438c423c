import type { Activity } from '../activity.js';

export interface SchedulerOwner {
  readonly activity: Activity;
  attempt(work: () => void): void;
  /** Starts a frame, if there is a scene. It gives true when complete, and false if overtaken. */
  paint(): Promise<boolean> | undefined;
  /** The latest frame is complete. */
  painted(): void;
  /** Whether a scene is known to be on its way, as after a drop. */
  isAwaitingScene(): boolean;
  paintingChanged(): void;
}

/** The camera, or a dragged node, rests once it has been still for this long. */
const REST_MS = 120;

/** Decides when frames are painted, and knows whether the screen is up to date. */
export class PaintScheduler {
  /** Whether what is on screen has yet to catch up with the scene and the camera. */
  isPainting = false;
  readonly paintSoon: () => void;
  readonly paintAtRest: () => void;

  constructor(private readonly owner: SchedulerOwner) {
    this.paintSoon = owner.activity.perFrame(() => this.paintNow());
    this.paintAtRest = owner.activity.debounced(() => this.paintNow(), REST_MS);
  }

  /** Counts the screen as out of date until the next frame is complete. */
  invalidate(): void {
    this.setPainting(true);
  }

  paintNow(): void {
    const { owner } = this;
    const frame = owner.paint();
    if (frame === undefined) return;
    this.invalidate();
    owner.activity.track(frame).then(
      (isComplete) => isComplete && owner.attempt(() => this.finish()),
      (error: unknown) =>
        owner.attempt(() => {
          this.isPainting = false;
          throw error;
        }),
    );
  }

  private finish(): void {
    if (!this.owner.isAwaitingScene()) this.setPainting(false);
    this.owner.painted();
  }

  private setPainting(isPainting: boolean): void {
    if (isPainting === this.isPainting) return;
    this.isPainting = isPainting;
    this.owner.paintingChanged();
  }
}
