import type { Moved } from '../../core/figure/figure.js';
import type { PixelPoint } from '../../core/primitives/camera.js';
import type { Fit } from '../../core/scene/scene.js';

/** `moved`, with `node` dropped at `point` of the scene. */
export function withMove(
  moved: Moved | undefined,
  node: number,
  point: PixelPoint,
  fit: Fit,
): Moved {
  const nodes = [...(moved?.nodes ?? [])];
  const xy = [...(moved?.xy ?? [])];
  const slot = nodes.includes(node) ? nodes.indexOf(node) : nodes.push(node) - 1;
  xy[2 * slot] = (point.x - fit.offsetX) / fit.scaleX;
  xy[2 * slot + 1] = (point.y - fit.offsetY) / fit.scaleY;
  return { nodes: Uint32Array.from(nodes), xy: Float64Array.from(xy) };
}
