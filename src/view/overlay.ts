import { toHex } from '../core/color/color.js';
import { at } from '../core/mappings/series.js';
import { growth, type Camera } from '../core/scene/camera.js';
import { shapeOf } from '../core/scene/glyphs/glyph.js';
import { outlineMark } from '../core/scene/glyphs/marks.js';
import { mark, type Mark } from '../core/scene/marks.js';
import { edgeRouter } from '../core/scene/edges/route.js';
import type { Scene } from '../core/scene/scene.js';
import { FONT_FAMILY } from '../core/scene/theme.js';
import { showMarks, svg } from './dom.js';
import { Follower } from './follower.js';
import { edgeTracer, type Hit } from './picking.js';

export function layer(name: string): SVGElement {
  return svg(mark('svg', { class: `graphink-${name}`, 'font-family': FONT_FAMILY }));
}

export function highlight(
  scene: Scene,
  { zoom, panX, panY }: Camera,
  { target, index }: Hit,
): Mark {
  const pen = { fill: 'none', stroke: toHex(scene.theme.ink) };
  if (target === 'nodes') {
    const cx = scene.xy[2 * index] * zoom + panX;
    const cy = scene.xy[2 * index + 1] * zoom + panY;
    const radius = (at(scene.nodes.size, index) * growth(zoom)) / 2 + 1.5;
    return outlineMark(
      shapeOf(scene.nodes, index),
      { centre: [cx, cy], radius },
      { ...pen, 'stroke-width': 1.5 },
    );
  }
  const { points: centre, disc } = edgeRouter(scene, zoom)(index);
  if (disc !== undefined) {
    const [cx, cy] = [centre[0] * zoom + panX, centre[1] * zoom + panY];
    return mark('circle', { ...pen, cx, cy, r: disc * zoom + 1.5, 'stroke-width': 1.5 });
  }
  const points = edgeTracer(
    scene,
    zoom,
  )(index).map((value, i) => value * zoom + (i % 2 ? panY : panX));
  const width = Math.max(1.5, at(scene.edges.size, index) * growth(zoom));
  return mark('polyline', {
    ...pen,
    points: points.join(' '),
    'stroke-width': width,
    'stroke-opacity': 0.7,
  });
}

/** What lies above the graph: labels and the highlight move with the camera, furniture does not. */
export class Overlay {
  private readonly highlight = layer('highlight');
  private readonly labels = layer('labels');
  private readonly furniture = layer('furniture');
  private readonly follower = new Follower([this.labels]);
  private furnished?: readonly Mark[];

  /** `plot` is clipped to the scene's plot, and `root` is not. */
  constructor(root: HTMLElement, plot: HTMLElement) {
    plot.append(this.highlight, this.labels);
    root.append(this.furniture);
  }

  showFurniture({ furniture }: Scene): void {
    if (furniture !== this.furnished) showMarks(this.furniture, furniture);
    this.furnished = furniture;
  }

  /** `labels` were placed for `camera`, which may have moved on since. */
  showLabels(labels: readonly Mark[], camera: Camera): void {
    showMarks(this.labels, labels);
    this.follower.drawnFor(camera);
  }

  follow(camera: Camera): void {
    this.follower.follow(camera);
  }

  showHighlight(scene: Scene, camera: Camera, hit: Hit): void {
    showMarks(this.highlight, [highlight(scene, camera, hit)]);
  }

  hideHighlight(): void {
    this.highlight.replaceChildren();
  }
}
