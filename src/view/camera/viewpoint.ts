/** Between a camera, which is in one frame's pixels, and the Viewpoint that a Figure stores. */
import type { Viewpoint } from '../../core/figure/figure.js';
import { middleOf } from '../../core/primitives/box.js';
import {
  centredOn,
  FITTED,
  inScene,
  isSameCamera,
  type Camera,
} from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';

export function viewpointOf(camera: Camera, { fit, plot }: Scene): Viewpoint | undefined {
  if (isSameCamera(camera, FITTED)) return undefined;
  const { x, y } = inScene(camera, middleOf(plot));
  return {
    x: (x - fit.offsetX) / fit.scaleX,
    y: (y - fit.offsetY) / fit.scaleY,
    zoom: camera.zoom,
  };
}

export function cameraAt(viewpoint: Viewpoint | undefined, { fit, plot }: Scene): Camera {
  if (viewpoint === undefined) return FITTED;
  const { x, y, zoom } = viewpoint;
  return centredOn(
    plot,
    { x: x * fit.scaleX + fit.offsetX, y: y * fit.scaleY + fit.offsetY },
    zoom,
  );
}
