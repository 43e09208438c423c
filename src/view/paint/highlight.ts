import { toHex } from '../../core/color/color.js';
import { at } from '../../core/mappings/series.js';
import { growth, onScreen, type Camera } from '../../core/primitives/camera.js';
import { edgeRouter } from '../../core/primitives/path/route.js';
import { shapeOf } from '../../core/primitives/symbol/glyph.js';
import { outlineGraphic } from '../../core/primitives/symbol/graphics.js';
import { graphic, type Graphic } from '../../core/primitives/graphic.js';
import type { Scene } from '../../core/scene/scene.js';
import { edgeTracer, type Hit } from '../pointer/picking.js';

/** The outline's width, and its distance from what it surrounds. */
const LINE = 1.5;

/** The outline of a node or an edge that is pointed at or selected, in screen pixels. */
export function highlight(scene: Scene, camera: Camera, { target, index }: Hit): Graphic {
  const { zoom, panX, panY } = camera;
  const pen = { fill: 'none', stroke: toHex(scene.theme.ink), 'stroke-width': LINE };
  if (target === 'nodes') {
    const { x, y } = onScreen(camera, scene.nodes.xy, index);
    const radius = (at(scene.nodes.size, index) * growth(zoom)) / 2 + LINE;
    return outlineGraphic(shapeOf(scene.nodes, index), { centre: [x, y], radius }, pen);
  }
  const toScreen = (value: number, place: number) => value * zoom + (place % 2 ? panY : panX);
  const { points, disc, cell } = edgeRouter(scene, zoom)(index);
  if (cell !== undefined) {
    const [left, level] = points.map(toScreen);
    const side = cell * zoom + LINE;
    const corner = { x: left - LINE / 2, y: level - side / 2 };
    return graphic('rect', { ...pen, ...corner, width: side, height: side });
  }
  if (disc !== undefined) {
    const [cx, cy] = points.map(toScreen);
    return graphic('circle', { ...pen, cx, cy, r: disc * zoom + LINE });
  }
  const trace = edgeTracer(scene, zoom);
  return graphic('polyline', {
    ...pen,
    points: trace(index).map(toScreen).join(' '),
    'stroke-width': Math.max(LINE, at(scene.edges.size, index) * growth(zoom)),
    'stroke-opacity': 0.7,
  });
}
