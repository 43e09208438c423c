import { inScene, onScreen, type Camera, type PixelPoint } from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Describer } from './describe.js';
import { pointIn } from '../dom.js';
import type { Overlay } from '../paint/overlay.js';
import { pick, type Hit } from './picking.js';
import type { Activity } from '../activity.js';
import { Tooltip } from './tooltip.js';

export interface HoverOwner {
  readonly activity: Activity;
  attempt(work: () => void): void;
  describe: Describer;
  /** What is on screen, or undefined while it moves. */
  atRest(): { scene: Scene; camera: Camera } | undefined;
  /** A press now would be on `node`, or on no node. */
  aimed(scene: Scene, node?: number): void;
  /** The pointer has reached another of the Figure's nodes, or left them all. */
  hovered(node?: number): void;
}

/** Marks and describes what is under the pointer, whoever paints it. */
export class Hover {
  private readonly tooltip: Tooltip;
  private pointer?: PixelPoint;
  private node?: number;
  private pinned?: Hit;

  constructor(
    root: HTMLElement,
    private readonly plot: HTMLElement,
    private readonly overlay: Overlay,
    private readonly owner: HoverOwner,
    signal: AbortSignal,
  ) {
    this.tooltip = new Tooltip(root);
    const refreshSoon = owner.activity.perFrame(() => owner.attempt(() => this.refresh()));
    const onPointer = (event: PointerEvent) => {
      // A finger "leaves" as it lifts, which is just when its tap should show a tooltip.
      if (event.type === 'pointerleave' && event.pointerType === 'touch') return;
      const point = pointIn(root, event);
      this.pinned = undefined;
      // A finger gives no warning, and Cytoscape looks for a node straight after this event.
      if (event.type === 'pointerdown') owner.attempt(() => this.aim(point));
      this.pointer = event.type !== 'pointerleave' && event.buttons === 0 ? point : undefined;
      refreshSoon();
    };
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'pointerleave'] as const) {
      plot.addEventListener(type, onPointer, { signal });
    }
  }

  /** Puts the keyboard's node in the pointer's place, until the pointer next moves. */
  pin(index?: number): void {
    this.pinned = index === undefined ? undefined : { target: 'nodes', index };
    this.refresh();
  }

  refresh(): void {
    this.hide();
    const { pinned } = this;
    const shown = this.owner.atRest();
    const pointer =
      pinned && shown ? onScreen(shown.camera, shown.scene.nodes.xy, pinned.index) : this.pointer;
    const hit = pointer && (pinned ?? this.aim(pointer));
    const node =
      shown && hit?.target === 'nodes' ? originOf(shown.scene, 'nodes', hit.index) : undefined;
    // Only changes are told, so that a repaint leaves a linked view's hover alone.
    if (node !== this.node) this.owner.hovered(node);
    this.node = node;
    if (!pointer || !shown || !hit) return;
    if (hit.target === 'nodes') this.plot.style.cursor = 'pointer';
    this.overlay.showHighlight(shown.scene, shown.camera, hit);
    const description = this.owner.describe(hit);
    if (description !== undefined) this.tooltip.show(description, pointer);
  }

  hide(): void {
    this.plot.style.cursor = '';
    this.overlay.hideHighlight();
    this.tooltip.hide();
  }

  private aim(point: PixelPoint): Hit | undefined {
    const shown = this.owner.atRest();
    if (shown === undefined) return undefined;
    const { scene, camera } = shown;
    const hit = pick(scene, camera.zoom, inScene(camera, point));
    this.owner.aimed(scene, hit?.target === 'nodes' ? hit.index : undefined);
    return hit;
  }
}
