import { paintLayer, portable } from '../core/paint/raster/index.js';
import { paintSvg } from '../core/paint/svg.js';
import type { Graph } from '../core/graph/graph.js';
import { FITTED } from '../core/scene/camera.js';
import { labelMarks } from '../core/scene/labels.js';
import { mark } from '../core/scene/marks.js';
import type { Scene } from '../core/scene/scene.js';
import { html, svg } from './dom.js';

/** With more nodes and edges than this, a still is pixels, and its layout is too slow to wait for. */
const MOST_SMALL = 30_000;
const PIXEL_RATIO = 2;

export function isSmall({ nodeCount, source }: Graph): boolean {
  return nodeCount + source.length <= MOST_SMALL;
}

function layerOf(scene: Scene, layer: 'nodes' | 'edges'): HTMLCanvasElement {
  const viewport = { camera: FITTED, box: scene.plot, pixelRatio: PIXEL_RATIO };
  const { width, height, data } = paintLayer(portable(scene), layer, viewport);
  const canvas = html('canvas', 'sheet');
  canvas.width = scene.width * PIXEL_RATIO;
  canvas.height = scene.height * PIXEL_RATIO;
  const image = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
  const { x, y } = scene.plot;
  canvas.getContext('2d')?.putImageData(image, x * PIXEL_RATIO, y * PIXEL_RATIO);
  return canvas;
}

/** The fitted scene, painted at once: a page that is being printed waits for no worker or frame. */
export function stillOf(scene: Scene): Element[] {
  if (isSmall(scene.graph)) {
    return [new DOMParser().parseFromString(paintSvg(scene), 'image/svg+xml').documentElement];
  }
  const viewBox = `0 0 ${scene.width} ${scene.height}`;
  const words = mark('svg', { viewBox }, [...labelMarks(scene, FITTED), ...scene.furniture]);
  return [layerOf(scene, 'edges'), layerOf(scene, 'nodes'), svg(words)];
}
