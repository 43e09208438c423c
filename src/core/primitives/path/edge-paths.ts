import type { ParametricCurve } from '../../layouts/curves.js';
import { pathBetween } from '../../layouts/edge-paths.js';
import type { EdgeShape } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import type { Drawing } from '../drawing.js';

/** Each edge's path from centre to centre, in the scene's pixels. It follows dragged nodes. */
export function pathFinder({ nodes, edges, fit }: Drawing, shape: EdgeShape) {
  const { xy, shift, hub } = nodes;
  const { scaleX, scaleY } = fit;
  return (edge: number): ParametricCurve => {
    const [from, to] = [edges.source[edge], edges.target[edge]];
    const offsetX = fit.offsetX + (shift?.[2 * from] ?? 0);
    const offsetY = fit.offsetY + (shift?.[2 * from + 1] ?? 0);
    const pointAt = (node: number): Point => [
      (xy[2 * node] - offsetX) / scaleX,
      (xy[2 * node + 1] - offsetY) / scaleY,
    ];
    const path = pathBetween(shape, hub, [from, to], pointAt);
    return (t) => {
      const [x, y] = path(t);
      return [x * scaleX + offsetX, y * scaleY + offsetY];
    };
  };
}
