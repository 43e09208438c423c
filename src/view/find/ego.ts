import { plural } from '../../core/data/describe.js';
import type { Camera } from '../../core/primitives/camera.js';
import { drawnIndex } from '../../core/transforms/origin.js';
import { neighborhoodOf } from '../../core/transforms/subset.js';
import type { Fit } from '../../core/scene/scene.js';
import { nameOf } from '../pointer/describe.js';
import { carryOver } from '../camera/steady.js';
import { bannerWith } from './banner.js';
import { dismiss, type Context } from './context.js';

/** The focus on one node, its neighbours and the edges among them. */
export class Ego {
  private readonly banner = bannerWith('Back', () => this.leave());
  private node?: number;
  private before?: { camera: Camera; fit: Fit };

  constructor(
    private readonly context: Context,
    private readonly banners: HTMLElement,
  ) {}

  enter(node: number): void {
    const { stage, session } = this.context;
    const scene = this.context.scene();
    if (!scene) return;
    this.before ??= { camera: stage.camera, fit: scene.fit };
    this.node = node;
    this.banners.append(this.banner.element);
    this.banner.back.focus({ preventScroll: true });
    session.flyTo(this.refresh() ?? []);
  }

  /** Follows what is drawn now, and gives the nodes in focus. */
  refresh(): Uint32Array | undefined {
    const scene = this.context.scene();
    if (!scene || this.node === undefined) return undefined;
    const row = drawnIndex(scene, 'nodes', this.node);
    if (row < 0) return void this.end();
    const { nodes } = neighborhoodOf(scene, this.node);
    this.context.stage.emphasis.set('focus', { nodes });
    const others = plural(nodes.length - 1, 'neighbour');
    this.banner.words.textContent = `${nameOf(scene, row)} and ${others}`;
    return nodes;
  }

  /** Goes back to where the camera was. False if there was no focus. */
  leave(): boolean {
    const { before } = this;
    const scene = this.context.scene();
    if (!before || !scene) return false;
    // The double click also selected the node, which would keep the rest faded.
    const { session } = this.context;
    if (session.selection.length === 1 && session.selection[0] === this.node) session.select([]);
    this.end();
    this.context.stage.steer(carryOver(before.camera, before.fit, scene));
    return true;
  }

  end(): void {
    this.node = this.before = undefined;
    this.context.stage.emphasis.set('focus', undefined);
    dismiss(this.banner.element, this.context);
  }
}
