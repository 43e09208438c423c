import type { Camera } from '../../core/primitives/camera.js';
import { graphic, type Graphic } from '../../core/primitives/graphic.js';
import type { Scene } from '../../core/scene/scene.js';
import { FONT_FAMILY } from '../../core/style/theme.js';
import { showGraphics, svg } from '../dom.js';
import { Follower } from '../camera/follower.js';
import { highlight } from './highlight.js';
import type { Hit } from '../pointer/picking.js';

export function layer(name: string): SVGElement {
  return svg(graphic('svg', { class: `graphink-${name}`, 'font-family': FONT_FAMILY }));
}

/** What lies above the graph: labels and the highlight move with the camera, furniture does not. */
export class Overlay {
  private readonly highlight = layer('highlight');
  private readonly labels = layer('labels');
  private readonly furniture = layer('furniture');
  private readonly follower = new Follower([this.labels]);
  private furnished?: readonly Graphic[];

  /** `plot` is clipped to the scene's plot, and `root` is not. */
  constructor(root: HTMLElement, plot: HTMLElement) {
    plot.append(this.highlight, this.labels);
    root.append(this.furniture);
  }

  showFurniture({ furniture }: Scene): void {
    if (furniture !== this.furnished) showGraphics(this.furniture, furniture);
    this.furnished = furniture;
  }

  /** `labels` were placed for `camera`, which may have moved on since. */
  showLabels(labels: readonly Graphic[], camera: Camera): void {
    showGraphics(this.labels, labels);
    this.follower.drawnFor(camera);
  }

  follow(camera: Camera): void {
    this.follower.follow(camera);
  }

  showHighlight(scene: Scene, camera: Camera, hit: Hit): void {
    showGraphics(this.highlight, [highlight(scene, camera, hit)]);
  }

  hideHighlight(): void {
    this.highlight.replaceChildren();
  }
}
