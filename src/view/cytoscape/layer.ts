import type { Core, EventObjectNode } from 'cytoscape';
import { isSameCamera, type Camera, type PixelPoint } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import { Follower } from '../camera/follower.js';
import type { RowSet } from '../paint/budget.js';
import { createCytoscape } from './create.js';
import { Elements, indexOf } from './elements.js';

/** What the user does through Cytoscape. */
export interface Gestures {
  steered(camera: Camera): void;
  dragged(node: number, point: PixelPoint): void;
  dropped(): void;
}

/** Cytoscape as one layer of the picture. Seen or not, it takes the pointer. */
export class CytoscapeLayer {
  readonly elements: Elements;
  private readonly cy: Core;
  private readonly follower: Follower;
  private isFrozen = false;

  constructor(
    private readonly container: HTMLElement,
    camera: Camera,
    gestures: Gestures,
    signal: AbortSignal,
  ) {
    this.isSeen = false;
    this.cy = createCytoscape(container, signal);
    this.elements = new Elements(this.cy);
    this.follower = new Follower([...container.querySelectorAll('canvas')]);
    this.follow(camera);
    this.cy.on('render', () => this.follower.drawnFor(this.camera));
    this.cy.on('viewport', () => gestures.steered(this.camera));
    this.cy.on('grab', 'node', () => this.thaw());
    this.cy.on('drag', 'node', ({ target }: EventObjectNode) =>
      gestures.dragged(indexOf(target), target.position()),
    );
    this.cy.on('free', 'node', () => gestures.dropped());
  }

  set isSeen(isSeen: boolean) {
    this.container.classList.toggle('graphink-unseen', !isSeen);
  }

  follow(camera: Camera): void {
    const { zoom, panX, panY } = camera;
    if (!isSameCamera(camera, this.camera)) this.cy.viewport({ zoom, pan: { x: panX, y: panY } });
    this.follower.follow(camera);
  }

  resize(): void {
    this.cy.resize();
  }

  /** Keeps the last frame, until Cytoscape is next given something to show. */
  freeze(): void {
    // Cytoscape draws nothing while a batch is open.
    if (!this.isFrozen) this.cy.startBatch();
    this.isFrozen = true;
  }

  show(scene: Scene, rows: RowSet, { isGrabbable = true } = {}): void {
    this.thaw();
    this.cy.autoungrabify(!isGrabbable);
    this.elements.show(scene, this.cy.zoom(), rows);
  }

  /** As `show`, a slice to a frame, so that the page stays alive. Stops when `signal` aborts. */
  async showGradually(scene: Scene, rows: RowSet, signal: AbortSignal): Promise<void> {
    this.thaw();
    this.cy.autoungrabify(false);
    const steps = this.elements.steps(scene, this.cy.zoom(), rows);
    while (!signal.aborted && !steps.next().done) await this.rendered();
  }

  /** Resolves within the frame that Cytoscape next draws, so other layers can change with it. */
  rendered(): Promise<void> {
    return new Promise((resolve) => {
      this.cy.one('render', () => resolve());
      this.cy.forceRender();
    });
  }

  thaw(): void {
    if (this.isFrozen) this.cy.endBatch();
    this.isFrozen = false;
  }

  private get camera(): Camera {
    const { x, y } = this.cy.pan();
    return { zoom: this.cy.zoom(), panX: x, panY: y };
  }
}
