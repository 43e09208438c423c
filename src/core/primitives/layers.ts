import { remember } from '../memo.js';
import type { GraphicLayer, Layer } from '../scene/layer.js';
import type { Scene } from '../scene/scene.js';
import { FITTED } from './camera.js';

export function isOnPage(layer: Layer): layer is GraphicLayer {
  return layer.primitive === 'graphic' && layer.space === 'page';
}

/** All that stays where it is when the camera moves, such as the title and the legends. */
export const pageGraphics = remember(
  ({ layers }: Scene) => [layers],
  (scene) => scene.layers.filter(isOnPage).flatMap((layer) => layer.rows(scene, FITTED)),
);
