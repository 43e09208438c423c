import type { Camera, PixelPoint } from '../core/primitives/camera.js';
import type { Scene } from '../core/scene/scene.js';
import { Keyboard } from './access/keyboard.js';
import { shareScrolling } from './access/scrolling.js';
import { Activity } from './activity.js';
import { CameraState } from './camera/state.js';
import { viewpointOf } from './camera/viewpoint.js';
import { html } from './dom.js';
import { Emphasis } from './paint/emphasis.js';
import { Overlay } from './paint/overlay.js';
import { isLive, Painters, type PaintJob } from './paint/painters.js';
import { PaintScheduler } from './paint/scheduler.js';
import type { Describer } from './pointer/describe.js';
import { DragController } from './pointer/drag-controller.js';
import { Hover, type HoverOwner } from './pointer/hover.js';
import { Selector } from './select/gestures.js';
import type { Session } from './session.js';
import { onDensityChange } from './timing.js';
import type { Steering } from './toolbar/buttons.js';
import type { Snapshot } from './toolbar/download.js';
import { createToolbar } from './toolbar/index.js';

export interface StageOwner {
  readonly session: Session;
  /** The style panel's button. The panel itself outlasts the stage. */
  readonly styleButton: HTMLElement;
  /** Runs `work`, and shows its failure to the user. */
  readonly attempt: (work: () => void) => void;
  readonly describe: Describer;
  readonly snapshot: () => Snapshot;
  readonly dropped: (node: number, point: PixelPoint) => void;
  /** `isPainting` has changed. */
  readonly paintingChanged: () => void;
}

/** Shows scenes, and connects the parts that let the user pan, zoom, drag and point. */
export class Stage implements Steering {
  readonly activity: Activity;
  readonly emphasis: Emphasis;
  readonly controls: HTMLElement;
  private readonly plot = html('div', 'plot');
  private readonly overlay: Overlay;
  private readonly painters: Painters;
  private readonly scheduler: PaintScheduler;
  private readonly cameraState: CameraState;
  private readonly drags: DragController;
  private readonly hover: Hover;
  private readonly keyboard: Keyboard;
  private job?: PaintJob;
  private isSteering = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly signal: AbortSignal,
    private readonly owner: StageOwner,
  ) {
    const { session, attempt, snapshot } = owner;
    root.append(this.plot);
    const activity = (this.activity = new Activity(root, signal));
    this.overlay = new Overlay(root, this.plot);
    this.painters = this.createPainters();
    this.scheduler = this.createScheduler();
    this.drags = this.createDrags();
    this.emphasis = new Emphasis(this.plot, attempt, activity, signal);
    const showSelection = (nodes: Uint32Array) => this.emphasis.set('selection', { nodes });
    session.on('selection', showSelection, signal);
    showSelection(session.selection);
    this.cameraState = new CameraState(session, activity, (camera) => this.follow(camera), signal);
    const buttons = [new Selector(this.plot, session, this, signal).toggle, owner.styleButton];
    this.controls = createToolbar(root, { steering: this, buttons, snapshot }, signal);
    root.append(this.controls);
    this.hover = this.createHover();
    this.keyboard = this.createKeyboard();
    shareScrolling(root, this.plot, this, activity, signal);
    onDensityChange(this.scheduler.paintSoon, signal);
  }

  /** It never has the rows that are leaving. */
  get scene(): Scene | undefined {
    return this.job?.scene;
  }

  get camera(): Camera {
    return this.cameraState.camera;
  }

  get isPainting(): boolean {
    return this.scheduler.isPainting;
  }

  show(job: PaintJob): void {
    const [before, { scene }] = [this.scene, job];
    if (scene === before && job.isSettled === this.job?.isSettled) return;
    this.job = job;
    this.drags.show(scene);
    if (before?.width !== scene.width || before.height !== scene.height) this.painters.resize();
    this.cameraState.show(scene);
    this.setPlotInsets(scene);
    this.keyboard.show(scene);
    this.overlay.showLayers(scene);
    this.scheduler.paintNow();
  }

  steer(camera: Camera): void {
    this.cameraState.steer(camera);
  }

  zoomBy(factor: number, point?: PixelPoint): void {
    this.cameraState.zoomBy(factor, point);
  }

  fit(): void {
    this.cameraState.fit();
  }

  private createPainters(): Painters {
    const { attempt } = this.owner;
    const gestures = {
      steered: (camera: Camera) => this.steer(camera),
      dragged: (node: number, point: PixelPoint) => attempt(() => this.drags.move(node, point)),
      dropped: () => attempt(() => this.drags.drop()),
    };
    return new Painters(this.plot, this.overlay, gestures, this.signal);
  }

  private createScheduler(): PaintScheduler {
    return new PaintScheduler({
      ...this.owner,
      activity: this.activity,
      paint: () => this.job && this.paint(this.job),
      painted: () => this.hover.refresh(),
      isAwaitingScene: () => this.drags.current?.isDropped ?? false,
    });
  }

  private createDrags(): DragController {
    const { owner, activity, scheduler, painters } = this;
    return new DragController({
      ...owner,
      activity,
      scheduler,
      follow: (drag) => painters.followDrag(drag),
    });
  }

  private createHover(): Hover {
    const owner: HoverOwner = {
      ...this.owner,
      activity: this.activity,
      atRest: () => {
        const { scene, camera } = this;
        return scene && !this.isSteering && !this.drags.current ? { scene, camera } : undefined;
      },
      hovered: (node) => this.owner.session.hover(node),
      aimed: (scene, node) => this.painters.offer(scene, node),
    };
    return new Hover(this.root, this.plot, this.overlay, owner, this.signal);
  }

  private createKeyboard(): Keyboard {
    const pin = (row?: number) => this.hover.pin(row);
    return new Keyboard(this.root, this.plot, { ...this.owner, pin, stage: this }, this.signal);
  }

  private setPlotInsets({ plot, width, height }: Scene): void {
    const insets = [plot.y, width - plot.x - plot.width, height - plot.y - plot.height, plot.x];
    this.root.style.setProperty('--graphink-plot', insets.map((inset) => `${inset}px`).join(' '));
    this.root.style.setProperty('--graphink-plot-left', `${plot.x}px`);
    this.root.style.setProperty('--graphink-plot-top', `${plot.y}px`);
  }

  /** Moves the last frame with the camera, and asks for a sharp one. */
  private follow(camera: Camera): void {
    this.isSteering = true;
    this.hover.hide();
    this.painters.follow(camera);
    this.emphasis.follow(camera);
    if (this.scene === undefined) return;
    this.scheduler.invalidate();
    if (isLive(this.scene)) this.scheduler.paintSoon();
    else this.scheduler.paintAtRest();
  }

  private paint(job: PaintJob): Promise<boolean> {
    const drag = this.drags.current;
    this.isSteering = false;
    this.owner.session.viewpoint = viewpointOf(this.camera, job.scene);
    this.emphasis.show(drag ? undefined : job.scene);
    return this.painters.paint(job, drag);
  }
}
