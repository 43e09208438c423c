import { toBase64 } from '../bytes.js';
import { countOf, type Target } from '../graph/graph.js';
import { FITTED } from '../scene/camera.js';
import { mark } from '../scene/marks.js';
import type { Scene } from '../scene/scene.js';
import { markup } from './markup.js';
import { encodePng } from './png.js';
import { paintLayer, portable } from './raster/index.js';

/** More shapes than this make a file of megabytes, on which editors and browsers stall. */
const MOST_SHAPES = { edges: 50_000, nodes: 100_000 } as const;
const PIXEL_RATIO = 2;

/** A layer as an embedded PNG, or undefined if it is small enough to stay vectors. */
export function layerImage(scene: Scene, layer: Target): string | undefined {
  if (countOf(scene.graph, layer) <= MOST_SHAPES[layer]) return undefined;
  const viewport = { camera: FITTED, box: scene.plot, pixelRatio: PIXEL_RATIO };
  const pixels = paintLayer(portable(scene), layer, viewport);
  return markup(
    mark('image', {
      class: layer,
      x: scene.plot.x,
      y: scene.plot.y,
      width: pixels.width / PIXEL_RATIO,
      height: pixels.height / PIXEL_RATIO,
      // Some editors know only SVG 1.1's way to name an image.
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      'xlink:href': `data:image/png;base64,${toBase64(encodePng(pixels))}`,
    }),
  );
}
