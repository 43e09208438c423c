import { FITTED, type Camera } from '../../core/primitives/camera.js';
import { isOnPage, pageGraphics, type PlacedGraphics } from '../../core/primitives/layers.js';
import type { Layer } from '../../core/scene/layer.js';
import { graphic } from '../../core/primitives/graphic.js';
import type { Scene } from '../../core/scene/scene.js';
import { FONT_FAMILY } from '../../core/style/theme.js';
import { showGraphics, svg } from '../dom.js';
import { Follower } from '../camera/follower.js';
import { highlight } from './highlight.js';
import type { Hit } from '../pointer/picking.js';

export function layer(name: string): SVGElement {
  return svg(
    graphic('svg', { class: `graphink-layer graphink-${name}`, 'font-family': FONT_FAMILY }),
  );
}

/** The scene's graphic layers, as an SVG element each, and the outline of what is pointed at. */
export class Overlay {
  private readonly highlight = layer('highlight');
  private readonly page = layer('furniture');
  private readonly moving = new Map<string, { element: SVGElement; follower: Follower }>();
  private camera = FITTED;
  private layers?: Scene['layers'];

  /** `plot` is clipped to the scene's plot, and `root` is not. */
  constructor(
    root: HTMLElement,
    private readonly plot: HTMLElement,
  ) {
    plot.append(this.highlight);
    root.append(this.page);
  }

  /** Paints the page's layers, and stacks the others below or above the nodes and edges. */
  showLayers(scene: Scene): void {
    if (scene.layers === this.layers) return;
    this.layers = scene.layers;
    showGraphics(this.page, pageGraphics(scene));
    const inPlot = scene.layers.filter((item) => !isOnPage(item));
    const isTable = (item: Layer) => item.primitive !== 'graphic';
    const elementsOf = (items: Layer[]) => items.map(({ name }) => this.elementOf(name));
    for (const [name, { element }] of this.moving) {
      if (inPlot.some((item) => item.name === name)) continue;
      element.remove();
      this.moving.delete(name);
    }
    this.plot.prepend(...elementsOf(inPlot.slice(0, inPlot.findIndex(isTable))));
    this.highlight.after(...elementsOf(inPlot.slice(inPlot.findLastIndex(isTable) + 1)));
  }

  /** `graphics` were placed for `camera`, which may have moved on since. */
  showGraphics(graphics: PlacedGraphics, camera: Camera): void {
    for (const [name, { element, follower }] of this.moving) {
      showGraphics(element, graphics.get(name) ?? []);
      follower.drawnFor(camera);
    }
  }

  private elementOf(name: string): SVGElement {
    const known = this.moving.get(name);
    if (known) return known.element;
    const element = layer(name);
    const follower = new Follower([element]);
    follower.follow(this.camera);
    this.moving.set(name, { element, follower });
    return element;
  }

  follow(camera: Camera): void {
    this.camera = camera;
    for (const { follower } of this.moving.values()) follower.follow(camera);
  }

  showHighlight(scene: Scene, camera: Camera, hit: Hit): void {
    showGraphics(this.highlight, [highlight(scene, camera, hit)]);
  }

  hideHighlight(): void {
    this.highlight.replaceChildren();
  }
}
