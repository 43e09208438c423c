/** Between a camera, which is in one frame's pixels, and the Viewpoint that a Figure stores. */
import type { Viewpoint } from '../core/figure/figure.js';
import { FITTED, isSameCamera, MAX_ZOOM, MIN_ZOOM, type Camera } from '../core/scene/camera.js';
import type { Scene } from '../core/scene/scene.js';

export function viewpointOf(camera: Camera, { fit, plot }: Scene): Viewpoint | undefined {
  if (isSameCamera(camera, FITTED)) return undefined;
  const { zoom, panX, panY } = camera;
  return {
    x: ((plot.x + plot.width / 2 - panX) / zoom - fit.offsetX) / fit.scaleX,
    y: ((plot.y + plot.height / 2 - panY) / zoom - fit.offsetY) / fit.scaleY,
    zoom,
  };
}

export function cameraAt(viewpoint: Viewpoint | undefined, { fit, plot }: Scene): Camera {
  if (viewpoint === undefined) return FITTED;
  const zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, viewpoint.zoom));
  return {
    zoom,
    panX: plot.x + plot.width / 2 - zoom * (viewpoint.x * fit.scaleX + fit.offsetX),
    panY: plot.y + plot.height / 2 - zoom * (viewpoint.y * fit.scaleY + fit.offsetY),
  };
}
