/** Paints nodes and edges into pixels, for graphs too big to draw element by element. */
import type { Target } from '../../data/graph.js';
import { paintEdges } from './edges.js';
import { paintNodes } from './nodes.js';
import { drawingOf, type RasterScene } from './portable.js';
import { surfaceOf, type Pixels, type Viewport } from './surface.js';

export { portable, type RasterScene } from './portable.js';
export type { Pixels, Viewport } from './surface.js';

interface LayerOptions {
  /** Elements of the layer to leave out. */
  readonly omit?: Uint32Array;
  /** Whether piles are shaded by equalised density, or composited as SVG shapes would be. */
  readonly equalise?: boolean;
}

export function paintLayer(
  scene: RasterScene,
  layer: Target,
  viewport: Viewport,
  { omit, equalise = true }: LayerOptions = {},
): Pixels {
  const drawing = drawingOf(scene);
  const surface = surfaceOf(viewport);
  const omitted = new Uint8Array(drawing[layer].count);
  for (const element of omit ?? []) omitted[element] = 1;
  const data = (layer === 'nodes' ? paintNodes : paintEdges)(drawing, surface, omitted, equalise);
  return { width: surface.width, height: surface.height, data };
}
