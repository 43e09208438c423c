import { sizeOf } from '../../core/data/graph.js';
import { onScreen, type Camera } from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Stage } from '../stage.js';
import { prefersReducedMotion } from '../timing.js';

const DURATION_MS = 500;
/** With more nodes and edges than this, frames would be too slow to pass for movement. */
const MOST_ANIMATED = 30_000;
/** After a frame that takes longer, the nodes go straight to their places. */
const SLOWEST_FRAME_MS = 250;

interface Journey {
  /** Where each node of the Figure was on screen. */
  readonly from: Float64Array;
  startedAt?: number;
  paintedAt?: number;
}

function placesOnScreen(scene: Scene, camera: Camera): Float64Array {
  const xy = new Float64Array(scene.nodes.xy.length);
  // Backwards, so that a node's own row wins over its clone.
  for (let row = scene.nodes.count - 1; row >= 0; row--) {
    const { x, y } = onScreen(camera, scene.nodes.xy, row);
    xy.set([x, y], 2 * originOf(scene, 'nodes', row));
  }
  return xy;
}

function partWay(from: Float64Array, scene: Scene, share: number): Float64Array {
  return scene.nodes.xy.map((end, at) => {
    const start = from[2 * originOf(scene, 'nodes', at >> 1) + (at % 2)] ?? end;
    return start + share * (end - start);
  });
}

/** Passes scenes to the stage, and moves the nodes smoothly from one layout to the next. */
export class Transition {
  private goal?: { scene: Scene; isSettled: boolean };
  private staged?: Scene;
  private journey?: Journey;
  private readonly stepSoon: () => void;

  constructor(
    private readonly stage: Stage,
    attempt: (work: () => void) => void,
  ) {
    this.stepSoon = stage.activity.perFrame(() => attempt(() => this.step()));
  }

  get isMoving(): boolean {
    return this.journey !== undefined;
  }

  /** Sets out for `scene` from what is on screen, so call it before the camera is reset. */
  depart(scene: Scene): void {
    this.journey = undefined;
    if (this.staged === undefined || sizeOf(scene.edges) > MOST_ANIMATED) return;
    if (prefersReducedMotion()) return;
    const from = placesOnScreen(this.staged, this.stage.camera);
    if (partWay(from, scene, 0).some((start, at) => start !== scene.nodes.xy[at])) {
      this.journey = { from };
    }
  }

  /** Forgets the nodes on screen, which are those of another graph. */
  reset(): void {
    this.journey = this.staged = undefined;
  }

  /** A scene that comes on the way becomes the new goal. */
  show(scene: Scene, isSettled: boolean): void {
    this.goal = { scene, isSettled };
    if (this.journey === undefined) this.present(scene, isSettled);
    else if (this.journey.startedAt === undefined) this.step();
  }

  private step(): void {
    const { journey, goal } = this;
    if (journey === undefined || goal === undefined) return;
    const now = performance.now();
    const time = (now - (journey.startedAt ??= now)) / DURATION_MS;
    if (time >= 1 || now - (journey.paintedAt ?? now) > SLOWEST_FRAME_MS) {
      this.journey = undefined;
      return this.present(goal.scene, goal.isSettled);
    }
    this.stepSoon();
    // A frame that is overtaken may never show.
    if (journey.paintedAt !== undefined && this.stage.isPainting) return;
    journey.paintedAt = now;
    const eased = time * time * (3 - 2 * time);
    const xy = partWay(journey.from, goal.scene, eased);
    this.present({ ...goal.scene, nodes: { ...goal.scene.nodes, xy } }, false);
  }

  private present(scene: Scene, isSettled: boolean): void {
    this.staged = scene;
    this.stage.show(scene, isSettled);
  }
}
