import { sizeOf } from '../../core/data/graph.js';
import { FITTED, type Camera } from '../../core/primitives/camera.js';
import type { Network } from '../../core/primitives/table.js';
import type { Scene } from '../../core/scene/scene.js';
import { CytoscapeLayer, type Gestures } from '../cytoscape/layer.js';
import { html, onAbort } from '../dom.js';
import type { Drag } from '../pointer/drag.js';
import { alone, NOTHING, withinBudget, type RowSet } from './budget.js';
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

/** What to paint. */
export interface PaintJob {
  /** The rows that are labelled, and that the user can point at. */
  readonly scene: Scene;
  /** False while a layout or a transition is still moving the nodes. */
  readonly isSettled: boolean;
  /** Painted in place of the scene's rows while some others fade out. */
  readonly withLeaving?: Network;
}

function paintedScene({ scene, withLeaving }: PaintJob): Scene {
  return withLeaving ? { ...scene, ...withLeaving } : scene;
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
  private cytoscapeRows?: RowSet;
  /** Whether Cytoscape holds nothing that shows, and so is free to take the node under the pointer. */
  private isCytoscapeIdle = false;
  /** Aborted when the frame being painted is overtaken. */
  private currentPaint = new AbortController();

  constructor(
    plot: HTMLElement,
    private readonly overlay: Overlay,
    private readonly gestures: Gestures,
    private readonly signal: AbortSignal,
  ) {
    this.raster = new RasterCanvases(signal);
    plot.prepend(this.raster.element, this.container);
    onAbort(signal, () => this.currentPaint.abort());
  }

  /** Moves the last frame to where `camera` has it. The next `paint` sharpens it. */
  follow(camera: Camera): void {
    this.camera = camera;
    this.currentPaint.abort();
    this.raster.follow(camera);
    this.overlay.follow(camera);
    this.cytoscape?.freeze();
    this.cytoscape?.follow(camera);
  }

  resize(): void {
    this.cytoscape?.resize();
  }

  /** Gives true once the frame is complete, and false if it was overtaken. */
  async paint(job: PaintJob, drag?: Drag): Promise<boolean> {
    this.currentPaint.abort();
    const { signal } = (this.currentPaint = new AbortController());
    if (drag !== undefined) await this.paintDrag(job.scene, drag, signal);
    else {
      const scene = paintedScene(job);
      const rows = job.isSettled || isLive(scene) ? withinBudget(scene, this.camera) : undefined;
      if (rows && this.isQuick(scene, rows)) await this.paintWithCytoscape(job, rows, signal);
      else await this.paintFromRaster(job, rows, signal);
    }
    return !signal.aborted;
  }

  /** Makes the dragged node's edges follow it, and the labels too if that is quick. */
  followDrag({ scene, node }: Drag): void {
    this.cytoscape?.elements.follow(scene, node);
    if (this.cytoscapeRows !== undefined && sizeOf(scene.edges) <= MOST_LABELLED_LIVE)
      this.label(scene);
  }

  /** Lets the user take hold of a node of the raster. Cytoscape's copy is unseen until it moves. */
  offer(scene: Scene, node?: number): void {
    if (this.isCytoscapeIdle)
      this.cytoscape?.show(scene, node === undefined ? NOTHING : alone(node));
  }

  private get layer(): CytoscapeLayer {
    const { container, camera, gestures, signal } = this;
    return (this.cytoscape ??= new CytoscapeLayer(container, camera, gestures, signal));
  }

  /** Whether Cytoscape can show `rows` in one step that nobody would wait for. */
  private isQuick(scene: Scene, rows: RowSet): boolean {
    if (isLive(scene)) return true;
    return (
      this.cytoscapeRows !== undefined && this.layer.elements.isQuick(scene, this.camera.zoom, rows)
    );
  }

  private label(scene: Scene): void {
    this.overlay.showGraphics(placeGraphics(scene, this.camera), this.camera);
  }

  private async paintWithCytoscape(
    job: PaintJob,
    rows: RowSet,
    signal: AbortSignal,
  ): Promise<void> {
    this.isCytoscapeIdle = false;
    this.layer.show(paintedScene(job), rows, { isGrabbable: !job.withLeaving });
    this.label(job.scene);
    await this.layer.rendered();
    if (!signal.aborted) this.showPainter(rows);
  }

  /** The raster paints first. Cytoscape then takes over, if it is given `rows`. */
  private async paintFromRaster(job: PaintJob, rows: RowSet | undefined, signal: AbortSignal) {
    const { camera } = this;
    const scene = paintedScene(job);
    const wasIdle = this.isCytoscapeIdle;
    const painting = this.raster.paint(scene, camera).then((isPainted) => {
      if (!signal.aborted) this.showPainter(undefined);
      return isPainted;
    });
    // Labels are placed while a worker paints, or once this thread's frame is on screen.
    const labelling = afterFrame().then(() => placeGraphics(job.scene, camera));
    const [isPainted, labels] = await Promise.all([painting, labelling]);
    // An overtaken frame still shows, or a layout that outruns the raster would show nothing.
    if (isPainted && !this.cytoscapeRows) this.overlay.showGraphics(labels, camera);

    // The picture reaches the screen before Cytoscape starts, or changes what it holds.
    if (!wasIdle || rows) await afterFrame();
    if (signal.aborted) return;
    this.isCytoscapeIdle = rows === undefined;
    if (rows === undefined) return wasIdle ? this.layer.thaw() : this.layer.show(scene, NOTHING);
    await this.layer.showGradually(scene, rows, signal);
    if (!signal.aborted) this.showPainter(rows);
  }

  /** `scene` has the node where it was, so the raster is painted once for a whole drag. */
  private async paintDrag(scene: Scene, drag: Drag, signal: AbortSignal): Promise<void> {
    const rows = this.cytoscapeRows;
    if (rows) return this.paintWithCytoscape({ scene: drag.scene, isSettled: true }, rows, signal);
    this.isCytoscapeIdle = false;
    this.layer.show(drag.scene, drag.rows);
    await this.layer.rendered();
    if (signal.aborted) return;
    this.layer.isSeen = true;
    this.label(drag.scene);
    await this.raster.paint(scene, this.camera, drag.rows);
  }

  /** Shows Cytoscape if it has `rows`, and otherwise the raster. */
  private showPainter(rows: RowSet | undefined): void {
    this.cytoscapeRows = rows;
    this.raster.isSeen = rows === undefined;
    if (this.cytoscape) this.cytoscape.isSeen = rows !== undefined;
  }
}
