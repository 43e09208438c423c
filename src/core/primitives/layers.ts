import { remember } from '../memo.js';
import type { GraphicLayer, Layer } from '../scene/layer.js';
import type { Scene } from '../scene/scene.js';
import { FITTED, type Camera } from './camera.js';
import type { Graphic } from './graphic.js';

export type PlacedGraphics = ReadonlyMap<string, readonly Graphic[]>;

export function isOnPage(layer: Layer): layer is GraphicLayer {
  return layer.primitive === 'graphic' && layer.space === 'page';
}

/** The rows of each graphic layer of one space, by the layer's name. */
export function placeGraphics(
  scene: Scene,
  camera: Camera,
  space: GraphicLayer['space'] = 'layout',
): PlacedGraphics {
  const placed = new Map<string, readonly Graphic[]>();
  for (const layer of scene.layers) {
    if (layer.primitive !== 'graphic' || layer.space !== space) continue;
    placed.set(layer.name, layer.rows(scene, camera, [...placed.values()].flat()));
  }
  return placed;
}

/** All that stays where it is when the camera moves, such as the title and the legends. */
export const pageGraphics = remember(
  ({ layers }: Scene) => [layers],
  (scene) => [...placeGraphics(scene, FITTED, 'page').values()].flat(),
);
