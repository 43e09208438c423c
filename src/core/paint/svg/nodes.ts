import { at, largest } from '../../mappings/series.js';
import { growth, type Camera } from '../../primitives/camera.js';
import { glyphsOf, inkFor, shapeOf, showsContour } from '../../primitives/symbol/glyph.js';
import { glyphGraphics, outlineGraphic } from '../../primitives/symbol/graphics.js';
import { paintOrder } from '../../primitives/symbol/paint-order.js';
import type { Scene } from '../../scene/scene.js';
import { ShapeGroup, paint } from './group.js';
import { markup, tagWith } from './markup.js';

export function paintNodes(scene: Scene, { zoom, panX, panY }: Camera): string {
  const { nodes, theme } = scene;
  const { xy } = scene.nodes;
  const { color, alpha, contourColor, contourSize } = nodes;
  const scale = growth(zoom);
  const contour = largest(contourSize) > 0 && {
    ...paint('stroke', contourColor, alpha),
    'stroke-width': (node: number) =>
      showsContour(shapeOf(nodes, node), at(contourColor, node), theme)
        ? at(contourSize, node) * scale
        : 0,
  };
  const layer = new ShapeGroup('nodes', { ...paint('fill', color, alpha), ...contour });
  const glyphOf = glyphsOf(nodes);
  for (const node of paintOrder(scene)) {
    const glyph = glyphOf(node);
    const place = {
      centre: [xy[2 * node] * zoom + panX, xy[2 * node + 1] * zoom + panY],
      radius: (at(nodes.size, node) * scale) / 2,
    } as const;
    if (glyph.detail.length === 0) {
      const { tag, attributes } = outlineGraphic(glyph.shape, place);
      layer.add(node, tagWith(tag, attributes));
    } else {
      const ink = inkFor(at(color, node), at(alpha, node), theme);
      layer.addGroup(node, glyphGraphics(glyph, place, ink, at(alpha, node)).map(markup).join(''));
    }
  }
  return layer.toString();
}
