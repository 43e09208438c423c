import { at, largest } from '../../mappings/series.js';
import { growth, type Camera } from '../../scene/camera.js';
import { glyphsOf, inkFor, shapeOf, showsContour } from '../../scene/glyphs/glyph.js';
import { glyphMarks, outlineMark } from '../../scene/glyphs/marks.js';
import { paintOrder } from '../../scene/paint-order.js';
import type { Scene } from '../../scene/scene.js';
import { Layer, paint } from './layer.js';
import { markup, tagWith } from './markup.js';

export function paintNodes(scene: Scene, { zoom, panX, panY }: Camera): string {
  const { nodes, theme, xy } = scene;
  const { color, alpha, contourColor, contourSize } = nodes;
  const scale = growth(zoom);
  const contour = largest(contourSize) > 0 && {
    ...paint('stroke', contourColor, alpha),
    'stroke-width': (node: number) =>
      showsContour(shapeOf(nodes, node), at(contourColor, node), theme)
        ? at(contourSize, node) * scale
        : 0,
  };
  const layer = new Layer('nodes', { ...paint('fill', color, alpha), ...contour });
  const glyphOf = glyphsOf(nodes);
  for (const node of paintOrder(scene)) {
    const glyph = glyphOf(node);
    const place = {
      centre: [xy[2 * node] * zoom + panX, xy[2 * node + 1] * zoom + panY],
      radius: (at(nodes.size, node) * scale) / 2,
    } as const;
    if (glyph.detail.length === 0) {
      const { tag, attributes } = outlineMark(glyph.shape, place);
      layer.add(node, tagWith(tag, attributes));
    } else {
      const ink = inkFor(at(color, node), at(alpha, node), theme);
      layer.addGroup(node, glyphMarks(glyph, place, ink, at(alpha, node)).map(markup).join(''));
    }
  }
  return layer.toString();
}
