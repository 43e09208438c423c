import { sizeOf } from '../../core/data/graph.js';
import type { Figure } from '../../core/figure/figure.js';
import type { Camera } from '../../core/primitives/camera.js';
import type { Network } from '../../core/primitives/table.js';
import type { Scene } from '../../core/scene/scene.js';
import { matchRows, type RowMatch } from '../../core/transforms/keys.js';
import { reprojected, tween, type Tween } from '../../core/transforms/tween.js';
import type { Stage } from '../stage.js';
import { prefersReducedMotion } from '../timing.js';
import { TIMINGS, type Timing } from './timings.js';

/** With more nodes and edges than this, frames would be too slow to pass for movement. */
const MOST_ANIMATED = 30_000;
/** After a frame that takes longer, the transition skips to its end. */
const SLOWEST_FRAME_MS = 250;

export interface Goal {
  readonly figure: Figure;
  readonly scene: Scene;
  /** False for the scenes of a layout in progress. */
  readonly isSettled: boolean;
}

interface Animation {
  /** The rows that were on screen when it began. */
  readonly from: Network;
  readonly match: RowMatch;
  readonly timing: Timing;
  readonly startedAt: number;
  readonly frameAt: Tween;
  paintedAt?: number;
}

/** Undefined for a change that is shown at once, such as a restyle. */
function timingOf(before: Goal, after: Goal): Timing | undefined {
  if (before.figure.graph.source !== after.figure.graph.source) return TIMINGS.graph;
  if (before.figure.layout !== after.figure.layout) return TIMINGS.layout;
  return before.scene.edges.source === after.scene.edges.source ? undefined : TIMINGS.rows;
}

/** Passes scenes to the stage, with frames between them where the layout or the rows change. */
export class Transition {
  private goal?: Goal;
  /** The goal's rows as they are on screen. */
  private staged?: Scene;
  private animation?: Animation;
  private rowsChangedAt = -Infinity;
  private readonly stepSoon: () => void;

  constructor(
    private readonly stage: Stage,
    attempt: (work: () => void) => void,
  ) {
    this.stepSoon = stage.activity.perFrame(() => attempt(() => this.step()));
  }

  get isRunning(): boolean {
    return this.animation !== undefined;
  }

  /** `camera` is the one that showed the last scene. A change on the way goes on from there. */
  show(goal: Goal, camera: Camera): void {
    const before = this.goal;
    this.goal = goal;
    const timing = before && timingOf(before, goal);
    if (timing) this.animation = this.begin(before, goal, timing, camera);
    else if (goal.scene !== before?.scene) this.retarget(goal.scene);
    if (this.animation?.paintedAt === undefined) this.step();
  }

  private begin(before: Goal, after: Goal, timing: Timing, camera: Camera): Animation | undefined {
    const { staged } = this;
    const startedAt = performance.now();
    if (timing === TIMINGS.rows) {
      // A filter that follows a slider keeps up with it.
      const isRapid = startedAt - this.rowsChangedAt < timing.duration;
      this.rowsChangedAt = startedAt;
      if (isRapid) return undefined;
    }
    if (staged === undefined || prefersReducedMotion()) return undefined;
    if (Math.max(sizeOf(staged.edges), sizeOf(after.scene.edges)) > MOST_ANIMATED) return undefined;
    const match = matchRows(
      { graph: before.figure.graph, scene: staged },
      { graph: after.figure.graph, scene: after.scene },
    );
    const from = reprojected(staged, camera, this.stage.camera);
    const frameAt = tween(from, after.scene, match);
    return frameAt && { from, match, timing, startedAt, frameAt };
  }

  /** `scene` has the rows of the last goal, in other places or with another look. */
  private retarget(scene: Scene): void {
    const { animation } = this;
    const frameAt = animation && tween(animation.from, scene, animation.match);
    this.animation = frameAt && { ...animation, frameAt };
  }

  private step(): void {
    const { animation, goal, stage } = this;
    if (goal === undefined) return;
    const now = performance.now();
    const time = animation ? (now - animation.startedAt) / animation.timing.duration : 1;
    if (!animation || time >= 1 || now - (animation.paintedAt ?? now) > SLOWEST_FRAME_MS) {
      this.animation = undefined;
      this.staged = goal.scene;
      return stage.show({ scene: goal.scene, isSettled: goal.isSettled });
    }
    this.stepSoon();
    // A frame that is overtaken may never show.
    if (animation.paintedAt !== undefined && stage.isPainting) return;
    animation.paintedAt = now;
    const { rows, withLeaving } = animation.frameAt(animation.timing.ease(time));
    const scene = (this.staged = { ...goal.scene, ...rows });
    stage.show({ scene, isSettled: false, withLeaving });
  }
}
