import {
  paintLayer,
  type Pixels,
  type RasterScene,
  type Viewport,
} from '../../core/paint/raster/index.js';
import type { Target } from '../../core/data/graph.js';

export interface PaintRequest {
  readonly kind: 'paint';
  /** The parts of the scene that are not as in the request before. */
  readonly changed: Partial<RasterScene>;
  readonly viewport: Viewport;
  readonly layers: readonly { readonly layer: Target; readonly omit?: Uint32Array }[];
}

export type PaintReply =
  | { readonly type: 'painted'; readonly images: readonly Pixels[] }
  | { readonly type: 'failure'; readonly message: string };

/** Returns a function that paints the layers of each request, and keeps the scene for the next. */
export function paintService(): (request: PaintRequest) => Pixels[] {
  let parts: Partial<RasterScene> = {};
  return ({ changed, viewport, layers }) => {
    parts = { ...parts, ...changed };
    const scene = parts as RasterScene;
    return layers.map(({ layer, omit }) => paintLayer(scene, layer, viewport, { omit }));
  };
}
