import { sizeOf } from '../../core/data/graph.js';
import { FITTED, type Camera } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import { CytoscapeLayer, type Gestures } from '../cytoscape/layer.js';
import { html, onAbort } from '../dom.js';
import type { Drag } from '../pointer/drag.js';
import { alone, NOTHING, withinBudget, type Held } from './held.js';
import { placeGraphics } from '../../core/primitives/layers.js';
import type { Overlay } from './overlay.js';
import { RasterCanvases } from '../raster/canvases.js';
import { afterFrame } from '../timing.js';

/** With at most so many nodes and edges, Cytoscape draws every frame, even of a moving camera. */
const MOST_LIVE = 150;
/** With at most so many, labels are placed again in every frame of a drag. */
const MOST_LABELLED_LIVE = 400;

export function isLive({ edges }: Scene): boolean {
  return sizeOf(edges) <= MOST_LIVE;
}

/** All that decides a frame, but for the camera. */
export interface Subject {
  readonly scene: Scene;
  /** False while a layout is still moving the nodes. */
  readonly isSettled: boolean;
  readonly drag?: Drag;
}

/**
 * Shares the picture between Cytoscape and the raster beneath it. Whichever has the picture keeps
 * it until the other's is complete, and the two then change places within one frame.
 */
export class Painters {
  private readonly container = html('div', 'canvas');
  private readonly raster: RasterCanvases;
  private cytoscape?: CytoscapeLayer;
  private camera = FITTED;
  /** What Cytoscape holds, while it draws the whole picture. */
  private whole?: Held;
  /** Whether Cytoscape holds nothing that shows, and so is free to take the node under the pointer. */
  private isSpare = false;
  private turn = new AbortController();

  constructor(
    plot: HTMLElement,
    private readonly overlay: Overlay,
    private readonly gestures: Gestures,
    private readonly signal: AbortSignal,
  ) {
    this.raster = new RasterCanvases(signal);
    plot.prepend(this.raster.element, this.container);
    onAbort(signal, () => this.turn.abort());
  }

  /** Moves the last frame to where `camera` has it. The next `paint` sharpens it. */
  follow(camera: Camera): void {
    this.camera = camera;
    this.turn.abort();
    this.raster.follow(camera);
    this.overlay.follow(camera);
    this.cytoscape?.freeze();
    this.cytoscape?.follow(camera);
  }

  resize(): void {
    this.cytoscape?.resize();
  }

  /** Gives true once the frame is complete, and false if it was overtaken. */
  async paint({ scene, isSettled, drag }: Subject): Promise<boolean> {
    this.turn.abort();
    const { signal: turn } = (this.turn = new AbortController());
    if (drag !== undefined) await this.paintDrag(scene, drag, turn);
    else {
      const held = isSettled || isLive(scene) ? withinBudget(scene, this.camera) : undefined;
      if (held && this.isQuick(scene, held)) await this.paintWhole(scene, held, turn);
      else await this.paintFromRaster(scene, held, turn);
    }
    return !turn.aborted;
  }

  /** Makes the edges in hand follow their node, and the labels too if that is quick. */
  followDrag({ scene, node }: Drag): void {
    this.cytoscape?.elements.follow(scene, node);
    if (this.whole !== undefined && sizeOf(scene.edges) <= MOST_LABELLED_LIVE) this.label(scene);
  }

  /** Lets the user take hold of a node of the raster. Cytoscape's copy is unseen until it moves. */
  offer(scene: Scene, node?: number): void {
    if (this.isSpare) this.cytoscape?.show(scene, node === undefined ? NOTHING : alone(node));
  }

  private get layer(): CytoscapeLayer {
    const { container, camera, gestures, signal } = this;
    return (this.cytoscape ??= new CytoscapeLayer(container, camera, gestures, signal));
  }

  /** Whether Cytoscape can show `held` in one step that nobody would wait for. */
  private isQuick(scene: Scene, held: Held): boolean {
    if (isLive(scene)) return true;
    return this.whole !== undefined && this.layer.elements.isQuick(scene, this.camera.zoom, held);
  }

  private label(scene: Scene): void {
    this.overlay.showGraphics(placeGraphics(scene, this.camera), this.camera);
  }

  private async paintWhole(scene: Scene, held: Held, turn: AbortSignal): Promise<void> {
    this.isSpare = false;
    this.layer.show(scene, held);
    this.label(scene);
    await this.layer.rendered();
    if (!turn.aborted) this.showPainter(held);
  }

  /** The raster paints first. Cytoscape then takes over, if there is a `held` for it. */
  private async paintFromRaster(scene: Scene, held: Held | undefined, turn: AbortSignal) {
    const { camera } = this;
    const wasSpare = this.isSpare;
    const painting = this.raster.paint(scene, camera).then((isPainted) => {
      if (!turn.aborted) this.showPainter(undefined);
      return isPainted;
    });
    // Labels are placed while a worker paints, or once this thread's frame is on screen.
    const labelling = afterFrame().then(() => placeGraphics(scene, camera));
    const [isPainted, labels] = await Promise.all([painting, labelling]);
    // An overtaken frame still shows, or a layout that outruns the raster would show nothing.
    if (isPainted && !this.whole) this.overlay.showGraphics(labels, camera);

    // The picture reaches the screen before Cytoscape starts, or changes what it holds.
    if (!wasSpare || held) await afterFrame();
    if (turn.aborted) return;
    this.isSpare = held === undefined;
    if (held === undefined) return wasSpare ? this.layer.thaw() : this.layer.show(scene, NOTHING);
    await this.layer.showGradually(scene, held, turn);
    if (!turn.aborted) this.showPainter(held);
  }

  /** `scene` has the node where it was, so the raster is painted once for a whole drag. */
  private async paintDrag(scene: Scene, drag: Drag, turn: AbortSignal): Promise<void> {
    if (this.whole !== undefined) return this.paintWhole(drag.scene, this.whole, turn);
    this.isSpare = false;
    this.layer.show(drag.scene, drag.held);
    await this.layer.rendered();
    if (turn.aborted) return;
    this.layer.isSeen = true;
    this.label(drag.scene);
    await this.raster.paint(scene, this.camera, drag.held);
  }

  /** Gives the picture to Cytoscape, which holds `whole`, or else to the raster. */
  private showPainter(whole: Held | undefined): void {
    this.whole = whole;
    this.raster.isSeen = whole === undefined;
    if (this.cytoscape) this.cytoscape.isSeen = whole !== undefined;
  }
}
