import { at, largest } from '../mappings/series.js';
import { paintOrder } from '../scene/order.js';
import type { Scene } from '../scene/scene.js';
import { Layer, paint } from './layer.js';
import { attribute } from './markup.js';

function shapeOf({ xy, nodes }: Scene, node: number): string {
  const centre = attribute('cx', xy[2 * node]) + attribute('cy', xy[2 * node + 1]);
  return `circle${centre}${attribute('r', at(nodes.size, node) / 2)}`;
}

export function paintNodes(scene: Scene): string {
  const { color, alpha, contourColor, contourSize } = scene.nodes;
  const contour = largest(contourSize) > 0 && {
    ...paint('stroke', contourColor, alpha),
    'stroke-width': (node: number) => at(contourSize, node),
  };
  const layer = new Layer('nodes', { ...paint('fill', color, alpha), ...contour });
  for (const node of paintOrder(scene)) layer.add(node, shapeOf(scene, node));
  return layer.toString();
}
