import type { Core, EventObjectNode } from 'cytoscape';
import { FITTED, type Camera } from '../core/scene/camera.js';
import type { Scene } from '../core/scene/scene.js';
import { pointIn, zoomButtons, zoomOnWheel, type Steering } from './controls.js';
import { createCytoscape } from './cytoscape/create.js';
import { Elements, everything, indexOf, type Held } from './cytoscape/elements.js';
import type { Describer } from './describe.js';
import { html } from './dom.js';
import type { Point } from './moved.js';
import { Overlay } from './overlay.js';
import { Picker } from './picking.js';
import { carryOver } from './steady.js';
import { debounced, perFrame } from './timing.js';
import { Tooltip } from './tooltip.js';
import { visionPreview } from './vision.js';

export interface StageOwner {
  /** Runs `work`, and shows its failure to the user. */
  attempt(work: () => void): void;
  describe: Describer;
  dropped(node: number, point: Point): void;
}

/** The camera rests once it has been still for this long. */
const REST_MS = 120;
/** With more nodes and edges than these, sizes and labels wait for the camera to rest. */
const MOST_RESIZED_LIVE = 400;
const MOST_LABELLED_LIVE = 5000;

/** Shows scenes, and lets the user pan, zoom, drag and point. */
export class Stage implements Steering {
  private readonly plot = html('div', 'plot');
  private readonly controls = zoomButtons(this);
  private readonly cy: Core;
  private readonly elements: Elements;
  private readonly overlay: Overlay;
  private readonly tooltip: Tooltip;
  private shown?: { scene: Scene; held: Held };
  private picker?: Picker;
  private pointer?: Point;
  private dragged?: { node: number; point: Point };

  constructor(
    root: HTMLElement,
    signal: AbortSignal,
    private readonly owner: StageOwner,
  ) {
    const canvas = html('div', 'canvas');
    this.plot.setAttribute('role', 'img');
    this.plot.append(canvas);
    root.append(this.plot);
    this.overlay = new Overlay(root, this.plot);
    this.controls.append(visionPreview(root));
    root.append(this.controls);
    this.tooltip = new Tooltip(root);
    this.cy = createCytoscape(canvas, signal);
    this.elements = new Elements(this.cy);
    zoomOnWheel(root, this, signal);
    this.watchCamera(signal);
    this.watchDrags(signal);
    this.watchPointer(root, signal);
  }

  show(scene: Scene): void {
    const before = this.shown;
    const isSameGraph = before?.scene.graph.source === scene.graph.source;
    if (!isSameGraph) this.dragged = undefined;
    this.shown = { scene, held: isSameGraph ? before.held : everything(scene.graph) };
    if (before?.scene.width !== scene.width || before.scene.height !== scene.height)
      this.cy.resize();
    if (isSameGraph && before.scene.fit !== scene.fit) {
      this.camera = carryOver(this.camera, before.scene.fit, scene.fit);
    }
    this.frame(scene);
    this.overlay.showFurniture(scene);
    this.applyDrag();
    this.paint();
  }

  zoomBy(factor: number, point?: Point): void {
    if (this.shown === undefined) return;
    const { x, y, width, height } = this.shown.scene.plot;
    const renderedPosition = point ?? { x: x + width / 2, y: y + height / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  fit(): void {
    this.camera = FITTED;
  }

  private get camera(): Camera {
    const { x, y } = this.cy.pan();
    return { zoom: this.cy.zoom(), panX: x, panY: y };
  }

  private set camera({ zoom, panX, panY }: Camera) {
    this.cy.viewport({ zoom, pan: { x: panX, y: panY } });
  }

  private frame({ plot, width, height, summary }: Scene): void {
    const insets = [plot.y, width - plot.x - plot.width, height - plot.y - plot.height, plot.x];
    this.plot.style.clipPath = `inset(${insets.map((inset) => `${inset}px`).join(' ')})`;
    this.plot.setAttribute('aria-label', summary);
    this.controls.style.left = `${plot.x}px`;
    this.controls.style.top = `${plot.y}px`;
  }

  private paint(): void {
    if (this.shown === undefined) return;
    const { scene, held } = this.shown;
    this.elements.show(scene, this.cy.zoom(), held);
    this.overlay.showLabels(scene, this.camera);
    this.hover();
  }

  /** As much of `paint` as can keep up with a moving camera or node. */
  private paintInMotion(): void {
    if (this.shown === undefined) return;
    const { scene, held } = this.shown;
    if (held.nodes.length + held.edges.length <= MOST_RESIZED_LIVE) return this.paint();
    this.unhover();
    if (scene.graph.nodeCount > MOST_LABELLED_LIVE) this.overlay.hideLabels();
    else this.overlay.showLabels(scene, this.camera);
  }

  private watchCamera(signal: AbortSignal): void {
    const moving = perFrame(() => this.owner.attempt(() => this.paintInMotion()), signal);
    const resting = debounced(() => this.owner.attempt(() => this.paint()), REST_MS, signal);
    this.cy.on('viewport', () => {
      moving();
      resting();
    });
  }

  /** Puts the node in hand where the pointer has it, until a scene arrives that knows of the move. */
  private applyDrag(): void {
    if (this.shown === undefined || this.dragged === undefined) return;
    const { node, point } = this.dragged;
    const xy = this.shown.scene.xy.slice();
    xy.set([point.x, point.y], 2 * node);
    this.shown = { ...this.shown, scene: { ...this.shown.scene, xy } };
  }

  private watchDrags(signal: AbortSignal): void {
    const follow = () => {
      this.applyDrag();
      if (this.shown === undefined || this.dragged === undefined) return;
      this.elements.follow(this.shown.scene, this.dragged.node);
      this.paintInMotion();
    };
    const followSoon = perFrame(() => this.owner.attempt(follow), signal);
    this.cy.on('drag', 'node', ({ target }: EventObjectNode) => {
      this.dragged = { node: indexOf(target), point: { ...target.position() } };
      followSoon();
    });
    const drop = () => {
      follow();
      const { dragged } = this;
      this.dragged = undefined;
      if (dragged !== undefined) this.owner.dropped(dragged.node, dragged.point);
    };
    this.cy.on('free', 'node', () => this.owner.attempt(drop));
  }

  private watchPointer(root: HTMLElement, signal: AbortSignal): void {
    const hoverSoon = perFrame(() => this.owner.attempt(() => this.hover()), signal);
    const onPointer = (event: PointerEvent) => {
      // A finger "leaves" as it lifts, which is just when its tap should show a tooltip.
      if (event.type === 'pointerleave' && event.pointerType === 'touch') return;
      const isPointing = event.type !== 'pointerleave' && event.buttons === 0;
      this.pointer = isPointing ? pointIn(root, event) : undefined;
      hoverSoon();
    };
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'pointerleave'] as const) {
      this.plot.addEventListener(type, onPointer, { signal });
    }
  }

  private hover(): void {
    this.unhover();
    if (this.shown === undefined || this.pointer === undefined) return;
    const { scene } = this.shown;
    const { camera, pointer } = this;
    const { zoom, panX, panY } = camera;
    if (this.picker?.scene !== scene || this.picker.zoom !== zoom)
      this.picker = new Picker(scene, zoom);
    const hit = this.picker.pick({ x: (pointer.x - panX) / zoom, y: (pointer.y - panY) / zoom });
    if (hit === undefined) return;
    if (hit.target === 'nodes') this.plot.style.cursor = 'pointer';
    this.overlay.showHighlight(scene, camera, hit);
    const description = this.owner.describe(hit);
    if (description !== undefined) this.tooltip.show(description, pointer);
  }

  private unhover(): void {
    this.plot.style.cursor = '';
    this.overlay.hideHighlight();
    this.tooltip.hide();
  }
}
