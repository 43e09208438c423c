import { middleOf } from '../../core/primitives/box.js';
import {
  centredOn,
  FITTED,
  inScene,
  isSameCamera,
  type Camera,
} from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Box, Scene } from '../../core/scene/scene.js';
import type { Activity } from '../activity.js';
import type { Aim, Session } from '../session.js';
import { prefersReducedMotion } from '../timing.js';

export interface CameraTarget {
  readonly activity: Activity;
  readonly scene: Scene | undefined;
  readonly camera: Camera;
  steer(camera: Camera): void;
}

const FLIGHT_MS = 350;
/** The share of the plot that the nodes flown to fill. */
const FILL = 0.75;
/** A flight stops zooming once about this many nodes would show. */
const FEWEST_IN_VIEW = 25;

/** The box around the rows of the Figure's nodes in `only`, or around all. */
function boxAround(scene: Scene, only?: ReadonlySet<number>): Box | undefined {
  const { xy } = scene.nodes;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let row = 0; row < scene.nodes.count; row++) {
    if (only && !only.has(originOf(scene, 'nodes', row))) continue;
    left = Math.min(left, xy[2 * row]);
    right = Math.max(right, xy[2 * row]);
    top = Math.min(top, xy[2 * row + 1]);
    bottom = Math.max(bottom, xy[2 * row + 1]);
  }
  if (!(left <= right)) return undefined;
  // Nodes in a row still give a box that fractions can be taken of.
  return { x: left - 0.5, y: top - 0.5, width: right - left + 1, height: bottom - top + 1 };
}

function framing({ plot, edges }: Scene, box: Box): Camera {
  const fitting = FILL * Math.min(plot.width / box.width, plot.height / box.height);
  const closest = Math.max(1.5, Math.sqrt(edges.nodeCount / FEWEST_IN_VIEW));
  return centredOn(plot, middleOf(box), Math.min(fitting, closest));
}

/** Tells the session where the camera is, and moves it where the session asks. */
export class CameraController {
  private measured?: { xy: Float64Array; box: Box };
  private flight?: object;

  constructor(
    private readonly session: Session,
    private readonly target: CameraTarget,
    signal: AbortSignal,
  ) {
    session.on('camera', () => this.obey(), signal);
    session.on('fly', (nodes) => this.fly(nodes), signal);
  }

  /** Call it whenever the camera has moved. */
  report(): void {
    const { scene, camera } = this.target;
    if (scene === undefined || this.session.isFromHost) return;
    const [box, middle] = [this.boxOf(scene), inScene(camera, middleOf(scene.plot))];
    const [x, y] = [(middle.x - box.x) / box.width, (middle.y - box.y) / box.height];
    this.session.steer(isSameCamera(camera, FITTED) ? undefined : { x, y, zoom: camera.zoom });
  }

  /** Goes where the host last asked, unless the user has steered since. */
  obey(): void {
    const { session, target } = this;
    const { scene } = target;
    if (scene === undefined || !session.isAimedByHost) return;
    session.fromHost(() => target.steer(this.cameraFor(scene, session.aim)));
  }

  private cameraFor(scene: Scene, aim?: Aim): Camera {
    if (aim === undefined) return FITTED;
    const { x, y, width, height } = this.boxOf(scene);
    return centredOn(scene.plot, { x: x + aim.x * width, y: y + aim.y * height }, aim.zoom);
  }

  private boxOf(scene: Scene): Box {
    if (this.measured?.xy !== scene.nodes.xy) {
      this.measured = { xy: scene.nodes.xy, box: boxAround(scene) ?? scene.plot };
    }
    return this.measured.box;
  }

  private fly(nodes: ArrayLike<number>): void {
    const { target } = this;
    const { scene, camera: from } = target;
    if (scene === undefined) return;
    const box = boxAround(scene, new Set(Array.from(nodes)));
    const to = box ? framing(scene, box) : FITTED;
    if (prefersReducedMotion()) return target.steer(to);
    const flight = (this.flight = {});
    const start = performance.now();
    let reached = from;
    const step = () => {
      // Whoever steers in mid-flight keeps the camera.
      const isOverruled = this.flight !== flight || !isSameCamera(reached, target.camera);
      if (isOverruled) return;
      const time = (performance.now() - start) / FLIGHT_MS;
      if (time >= 1) return target.steer(to);
      const mix = (part: keyof Camera) => from[part] + (to[part] - from[part]) * time * (2 - time);
      reached = { zoom: mix('zoom'), panX: mix('panX'), panY: mix('panY') };
      target.steer(reached);
      stepSoon();
    };
    const stepSoon = target.activity.perFrame(step);
    step();
  }
}
