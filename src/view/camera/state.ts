import { middleOf } from '../../core/primitives/box.js';
import {
  FITTED,
  isSameCamera,
  zoomedAbout,
  type Camera,
  type PixelPoint,
} from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Activity } from '../activity.js';
import type { Session } from '../session.js';
import type { Steering } from '../toolbar/buttons.js';
import { CameraController, type CameraTarget } from './controller.js';
import { carryOver } from './steady.js';

/** Holds a stage's camera, and keeps it on the same subject from one scene to the next. */
export class CameraState implements Steering, CameraTarget {
  /** Change it through `steer`. */
  camera = FITTED;
  scene: Scene | undefined;
  private readonly controller: CameraController;

  constructor(
    session: Session,
    readonly activity: Activity,
    private readonly moved: (camera: Camera) => void,
    signal: AbortSignal,
  ) {
    this.controller = new CameraController(session, this, signal);
  }

  show(scene: Scene): void {
    const before = this.scene;
    this.scene = scene;
    if (before === undefined) this.controller.obey();
    else if (before.edges.source === scene.edges.source && before.fit !== scene.fit) {
      this.steer(carryOver(this.camera, before.fit, scene));
    }
  }

  steer(camera: Camera): void {
    if (isSameCamera(camera, this.camera)) return;
    this.camera = camera;
    this.moved(camera);
    this.controller.report();
  }

  zoomBy(factor: number, point?: PixelPoint): void {
    if (this.scene === undefined) return;
    this.steer(zoomedAbout(this.camera, factor, point ?? middleOf(this.scene.plot)));
  }

  fit(): void {
    this.steer(FITTED);
  }
}
