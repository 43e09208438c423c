import type { PixelPoint } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Activity } from '../activity.js';
import type { PaintScheduler } from '../paint/scheduler.js';
import { Drag } from './drag.js';

export interface DragOwner {
  readonly activity: Activity;
  readonly scheduler: PaintScheduler;
  attempt(work: () => void): void;
  /** Moves what is tied to the node, without painting a whole frame. */
  follow(drag: Drag): void;
  dropped(node: number, point: PixelPoint): void;
}

/** Follows a drag from its first move until a scene arrives that has the node in its new place. */
export class DragController {
  current?: Drag;
  private scene?: Scene;
  private readonly followSoon: () => void;

  constructor(private readonly owner: DragOwner) {
    const follow = () => this.current && owner.follow(this.current);
    this.followSoon = owner.activity.perFrame(() => owner.attempt(follow));
  }

  /** A drag goes on in a scene with the same rows, and ends in any other. */
  show(scene: Scene): void {
    const drag = this.current;
    const goesOn = drag && !drag.isDropped && this.scene?.edges.source === scene.edges.source;
    this.current = goesOn ? new Drag(scene, drag.node, drag.point) : undefined;
    this.scene = scene;
  }

  move(node: number, point: PixelPoint): void {
    const { current, scene, owner } = this;
    if (scene === undefined || node >= scene.nodes.count) return;
    if (current?.node === node && !current.isDropped) {
      current.point = point;
      this.followSoon();
      owner.scheduler.paintAtRest();
    } else {
      this.current = new Drag(current?.scene ?? scene, node, point);
      owner.scheduler.paintNow();
    }
  }

  drop(): void {
    const { current, owner } = this;
    if (current === undefined || current.isDropped) return;
    current.isDropped = true;
    owner.scheduler.invalidate();
    owner.dropped(current.node, current.point);
  }
}
