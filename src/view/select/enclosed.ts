import { at } from '../../core/mappings/series.js';
import { onScreen, type Camera, type PixelPoint } from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';

type Side = readonly [PixelPoint, PixelPoint];

/** The sides that reach into each row of pixels, so that a node is tested against only a few. */
function sidesByRow(outline: readonly PixelPoint[]): Map<number, Side[]> {
  const rows = new Map<number, Side[]>();
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length];
    for (let row = Math.floor(Math.min(from.y, to.y)); row <= Math.max(from.y, to.y); row++) {
      if (!rows.get(row)?.push([from, to])) rows.set(row, [[from, to]]);
    }
  });
  return rows;
}

/** By winding number, so that a lasso which overshoots its start leaves no hole. */
function isInside(sides: readonly Side[], x: number, y: number): boolean {
  let winding = 0;
  for (const [from, to] of sides) {
    if (from.y <= y === to.y <= y) continue;
    const crossing = from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
    if (crossing > x) winding += Math.sign(to.y - from.y);
  }
  return winding !== 0;
}

/** The Figure's nodes that can be seen with their centres inside `outline`, in screen pixels. */
export function enclosed(
  scene: Scene,
  camera: Camera,
  outline: readonly PixelPoint[],
): Uint32Array {
  const { plot } = scene;
  const { xy } = scene.nodes;
  const rows = sidesByRow(outline);
  const found = new Uint32Array(scene.nodes.count);
  let count = 0;
  for (let row = 0; row < found.length; row++) {
    const { x, y } = onScreen(camera, xy, row);
    if (x < plot.x || x > plot.x + plot.width || y < plot.y || y > plot.y + plot.height) continue;
    const sides = rows.get(Math.floor(y));
    if (sides && at(scene.nodes.alpha, row) !== 0 && isInside(sides, x, y)) {
      found[count++] = originOf(scene, 'nodes', row);
    }
  }
  return found.subarray(0, count);
}
