import { middleOf } from '../core/primitives/box.js';
import {
  FITTED,
  isSameCamera,
  zoomedAbout,
  type Camera,
  type PixelPoint,
} from '../core/primitives/camera.js';
import type { Scene } from '../core/scene/scene.js';
import { fullScreenButton } from './toolbar/full-screen.js';
import { Keyboard } from './access/keyboard.js';
import { shareScrolling } from './access/scrolling.js';
import { Activity } from './activity.js';
import { zoomButtons, type Steering } from './toolbar/buttons.js';
import type { Describer } from './pointer/describe.js';
import { html } from './dom.js';
import { downloadMenu, type Sight } from './toolbar/download.js';
import { Drag } from './pointer/drag.js';
import { Emphasis } from './paint/emphasis.js';
import { Hover, type HoverOwner } from './pointer/hover.js';
import { Overlay } from './paint/overlay.js';
import { isLive, Painters } from './paint/painters.js';
import { CameraController } from './camera/controller.js';
import { Selector } from './select/gestures.js';
import type { Session } from './session.js';
import { carryOver } from './camera/steady.js';
import { viewpointOf } from './camera/viewpoint.js';
import { onDensityChange } from './timing.js';
import { visionPreview } from './toolbar/vision.js';

export interface StageOwner {
  readonly session: Session;
  /** The style panel's button. The panel itself outlasts the stage. */
  readonly styleButton: HTMLElement;
  /** Runs `work`, and shows its failure to the user. */
  attempt(work: () => void): void;
  describe: Describer;
  look(): Sight;
  dropped(node: number, point: PixelPoint): void;
  /** `isPainting` has changed. */
  paintingChanged(): void;
}

/** The camera, or a node in hand, rests once it has been still for this long. */
const REST_MS = 120;

/** Shows scenes, and lets the user pan, zoom, drag and point. */
export class Stage implements Steering {
  /** Whether what is on screen has yet to catch up with the scene and the camera. */
  isPainting = false;
  /** Change it through `steer`. */
  camera = FITTED;
  readonly activity: Activity;
  readonly emphasis: Emphasis;
  private readonly plot = html('div', 'plot');
  readonly controls = zoomButtons(this);
  private readonly overlay: Overlay;
  private readonly painters: Painters;
  private readonly hover: Hover;
  private readonly keyboard: Keyboard;
  private readonly cameraController: CameraController;
  private readonly paintSoon: () => void;
  private readonly paintAtRest: () => void;
  private readonly followDragSoon: () => void;
  private shown?: { scene: Scene; isSettled: boolean };
  private isSteering = false;
  private drag?: Drag;

  constructor(
    private readonly root: HTMLElement,
    private readonly signal: AbortSignal,
    private readonly owner: StageOwner,
  ) {
    root.append(this.plot);
    const activity = (this.activity = new Activity(root, signal));
    this.overlay = new Overlay(root, this.plot);
    this.painters = this.createPainters();
    this.emphasis = new Emphasis(this.plot, (work) => owner.attempt(work), activity, signal);
    const showSelection = (nodes: Uint32Array) => this.emphasis.set('selection', { nodes });
    owner.session.on('selection', showSelection, signal);
    showSelection(owner.session.selection);
    this.cameraController = new CameraController(owner.session, this, signal);
    this.controls.append(
      new Selector(this.plot, owner.session, this, signal).toggle,
      owner.styleButton,
      visionPreview(root),
      downloadMenu(() => owner.look()),
      fullScreenButton(root.parentElement ?? root, signal),
    );
    root.append(this.controls);
    this.hover = this.createHover(root);
    this.keyboard = this.createKeyboard();
    this.paintSoon = activity.perFrame(() => this.paint());
    this.paintAtRest = activity.debounced(() => this.paint(), REST_MS);
    const followDrag = () => this.drag && this.painters.followDrag(this.drag);
    this.followDragSoon = activity.perFrame(() => owner.attempt(followDrag));
    shareScrolling(root, this.plot, this, activity, signal);
    onDensityChange(this.paintSoon, signal);
  }

  get scene(): Scene | undefined {
    return this.shown?.scene;
  }

  /** `isSettled` is false for the scenes of a layout in progress. */
  show(scene: Scene, isSettled: boolean): void {
    const before = this.shown?.scene;
    if (scene === before && isSettled === this.shown?.isSettled) return;
    const isSameGraph = before?.edges.source === scene.edges.source;
    this.shown = { scene, isSettled };
    // A node stays where the pointer has it, until a scene arrives that knows of the move.
    const { drag } = this;
    this.drag =
      isSameGraph && drag && !drag.isDropped ? new Drag(scene, drag.node, drag.point) : undefined;
    if (before?.width !== scene.width || before.height !== scene.height) this.painters.resize();
    if (isSameGraph && before.fit !== scene.fit) {
      this.steer(carryOver(this.camera, before.fit, scene));
    }
    if (before === undefined) this.cameraController.obey();
    this.frame(scene);
    this.keyboard.show(scene);
    this.overlay.showLayers(scene);
    this.paint();
  }

  zoomBy(factor: number, point?: PixelPoint): void {
    if (this.shown === undefined) return;
    this.steer(zoomedAbout(this.camera, factor, point ?? middleOf(this.shown.scene.plot)));
  }

  fit(): void {
    this.steer(FITTED);
  }

  private createPainters(): Painters {
    const gestures = {
      steered: (camera: Camera) => this.steer(camera),
      dragged: (node: number, point: PixelPoint) =>
        this.owner.attempt(() => this.move(node, point)),
      dropped: () => this.owner.attempt(() => this.drop()),
    };
    return new Painters(this.plot, this.overlay, gestures, this.signal);
  }

  private createHover(root: HTMLElement): Hover {
    const owner: HoverOwner = {
      activity: this.activity,
      attempt: (work) => this.owner.attempt(work),
      describe: (hit) => this.owner.describe(hit),
      atRest: () => {
        if (this.shown === undefined || this.isSteering || this.drag) return undefined;
        return { scene: this.shown.scene, camera: this.camera };
      },
      hovered: (node) => this.owner.session.hover(node),
      aimed: (scene, node) => this.painters.offer(scene, node),
    };
    return new Hover(root, this.plot, this.overlay, owner, this.signal);
  }

  private createKeyboard(): Keyboard {
    const { session, attempt, describe } = this.owner;
    const pin = (row?: number) => this.hover.pin(row);
    const owner = { session, attempt, describe, pin, stage: this };
    return new Keyboard(this.root, this.plot, owner, this.signal);
  }

  private frame({ plot, width, height }: Scene): void {
    const insets = [plot.y, width - plot.x - plot.width, height - plot.y - plot.height, plot.x];
    this.root.style.setProperty('--graphink-plot', insets.map((inset) => `${inset}px`).join(' '));
    this.root.style.setProperty('--graphink-plot-left', `${plot.x}px`);
    this.root.style.setProperty('--graphink-plot-top', `${plot.y}px`);
  }

  steer(camera: Camera): void {
    if (isSameCamera(camera, this.camera)) return;
    this.camera = camera;
    this.isSteering = true;
    this.hover.hide();
    this.painters.follow(camera);
    this.cameraController.report();
    this.emphasis.follow(camera);
    if (this.shown === undefined) return;
    this.setPainting(true);
    if (isLive(this.shown.scene)) this.paintSoon();
    else this.paintAtRest();
  }

  private move(node: number, point: PixelPoint): void {
    if (this.shown === undefined) return;
    if (this.drag?.node === node && !this.drag.isDropped) {
      this.drag.point = point;
      this.followDragSoon();
      this.paintAtRest();
    } else {
      this.drag = new Drag(this.drag?.scene ?? this.shown.scene, node, point);
      this.paint();
    }
  }

  private drop(): void {
    if (this.drag === undefined || this.drag.isDropped) return;
    this.drag.isDropped = true;
    this.setPainting(true);
    this.owner.dropped(this.drag.node, this.drag.point);
  }

  private paint(): void {
    if (this.shown === undefined) return;
    this.isSteering = false;
    this.owner.session.viewpoint = viewpointOf(this.camera, this.shown.scene);
    this.setPainting(true);
    this.emphasis.show(this.drag ? undefined : this.shown.scene);
    this.activity.track(this.painters.paint({ ...this.shown, drag: this.drag })).then(
      (isComplete) => isComplete && this.owner.attempt(() => this.finish()),
      (error: unknown) =>
        this.owner.attempt(() => {
          this.isPainting = false;
          throw error;
        }),
    );
  }

  private finish(): void {
    if (!this.drag?.isDropped) this.setPainting(false);
    this.hover.refresh();
  }

  private setPainting(isPainting: boolean): void {
    if (isPainting === this.isPainting) return;
    this.isPainting = isPainting;
    this.owner.paintingChanged();
  }
}
