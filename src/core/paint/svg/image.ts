import { toBase64 } from '../../bytes.js';
import type { Target } from '../../data/graph.js';
import type { Camera } from '../../primitives/camera.js';
import { graphic } from '../../primitives/graphic.js';
import type { Box, Scene } from '../../scene/scene.js';
import { encodePng } from '../png/encode.js';
import { paintLayer, portable } from '../raster/index.js';
import { markup } from './markup.js';

/** More shapes than this make a file of megabytes, on which editors and browsers stall. */
const MOST_SHAPES = { edges: 50_000, nodes: 100_000 } as const;

export function isHuge(scene: Scene, layer: Target): boolean {
  return scene[layer].count > MOST_SHAPES[layer];
}

/** Grows a box to whole device pixels: an image that is off their grid gets blurred. */
function onGrid({ x, y, width, height }: Box, ratio: number): Box {
  const [left, top] = [x, y].map((edge) => Math.floor(edge * ratio) / ratio);
  const [right, bottom] = [x + width, y + height].map((edge) => Math.ceil(edge * ratio) / ratio);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A layer as an embedded PNG. One that is not huge looks as its shapes would. */
export function layerImage(
  scene: Scene,
  layer: Target,
  pixelRatio: number,
  camera: Camera,
): string {
  const box = onGrid(scene.plot, pixelRatio);
  const equalise = isHuge(scene, layer);
  const pixels = paintLayer(portable(scene), layer, { camera, box, pixelRatio }, { equalise });
  return markup(
    graphic('image', {
      class: layer,
      ...box,
      preserveAspectRatio: 'none',
      // Some editors know only SVG 1.1's way to name an image.
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      'xlink:href': `data:image/png;base64,${toBase64(encodePng(pixels))}`,
    }),
  );
}
