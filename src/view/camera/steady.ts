import { FITTED, isSameCamera, type Camera } from '../../core/primitives/camera.js';
import { radiusOf } from '../../core/primitives/path/sizes.js';
import { toPixels } from '../../core/scene/fit/plain.js';
import { holdsText } from '../../core/scene/fit/room.js';
import type { Fit, Scene } from '../../core/scene/scene.js';

export type Fitted = Pick<Scene, 'fit' | 'width' | 'height'>;

function movedTo(scene: Scene, fit: Fit, xy: Float64Array): Scene {
  return { ...scene, fit, nodes: { ...scene.nodes, xy } };
}

function liesInPlot(scene: Scene, xy: Float64Array, fit: Fit): boolean {
  const { x, y, width, height } = scene.plot;
  for (let node = 0; node < scene.nodes.count; node++) {
    const nodeRadius = radiusOf(scene, node);
    if (xy[2 * node] - nodeRadius < x || xy[2 * node] + nodeRadius > x + width) return false;
    if (xy[2 * node + 1] - nodeRadius < y || xy[2 * node + 1] + nodeRadius > y + height)
      return false;
  }
  return holdsText(scene, fit);
}

/** `scene` in the fit that it was last shown in, if the nodes still lie in the plot. */
function refitted(scene: Scene, positions: Float64Array, earlier: Fitted): Scene {
  if (earlier.width !== scene.width || earlier.height !== scene.height) return scene;
  const xy = toPixels(positions, earlier.fit);
  return liesInPlot(scene, xy, earlier.fit) ? movedTo(scene, earlier.fit, xy) : scene;
}

/**
 * A restyle resizes the legend, and with it the plot that the layout is fitted to. Returns a
 * function that leaves the nodes of successive scenes where they were, while they still fit.
 */
export function fitStabilizer(): (
  scene: Scene,
  positions: Float64Array,
  earlier?: Fitted,
) => Scene {
  let last: { offered: Fit; positions: Float64Array; shown: Scene } | undefined;

  function steady(scene: Scene, positions: Float64Array): Scene {
    if (last?.shown.width !== scene.width || last.shown.height !== scene.height) return scene;
    const [fit, xy] = [last.shown.fit, last.shown.nodes.xy];
    const isSameFit = scene.fit === last.offered;
    if (positions === last.positions) {
      return isSameFit || liesInPlot(scene, xy, fit) ? movedTo(scene, fit, xy) : scene;
    }
    // New positions in the same fit come from a drag.
    return isSameFit ? movedTo(scene, fit, toPixels(positions, fit)) : scene;
  }

  return (scene, positions, earlier) => {
    // Panels follow their grid, which follows the plot.
    if (scene.panels.length > 0) {
      last = undefined;
      return scene;
    }
    const shown = earlier ? refitted(scene, positions, earlier) : steady(scene, positions);
    last = { offered: scene.fit, positions, shown };
    return last.shown;
  };
}

/**
 * The camera that shows in a scene what the user had steered to under the fit `before`. Where the
 * two are stretched differently, the width in view and the middle of the plot stay the same.
 */
export function carryOver(camera: Camera, before: Fit, { fit: after, plot }: Scene): Camera {
  const { zoom, panX, panY } = camera;
  if (isSameCamera(camera, FITTED)) return camera;
  const next = (zoom * before.scaleX) / after.scaleX;
  const middle = plot.y + plot.height / 2;
  const level = ((middle - panY) / zoom - before.offsetY) / before.scaleY;
  return {
    zoom: next,
    panX: panX + zoom * before.offsetX - next * after.offsetX,
    panY: middle - next * (level * after.scaleY + after.offsetY),
  };
}
