import type { Topology } from '../../data/graph.js';
import { boundsOf } from '../../layouts/points.js';
import { at, type Series } from '../../mappings/series.js';
import { clamp } from '../../numbers.js';

/** Where a parabola turns back along one axis, or an end if it does not. */
function turningPoint(start: number, control: number, end: number): number {
  const t = clamp((start - control) / (start - 2 * control + end) || 0, 0, 1);
  return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t * t * end;
}

export function isStraight({ values }: Series): boolean {
  return values.every((bend) => bend === 0);
}

/** How many pixels the `curve` channel takes edges beyond the box around the centres in `xy`. */
export function bulgeOf({ source, target }: Topology, curve: Series, xy: Float64Array): number {
  const { left, right, bottom: least, top: greatest } = boundsOf(xy);
  let most = 0;
  for (let edge = 0; edge < source.length; edge++) {
    const [x0, y0] = [xy[2 * source[edge]], xy[2 * source[edge] + 1]];
    const [x1, y1] = [xy[2 * target[edge]], xy[2 * target[edge] + 1]];
    const bend = 2 * at(curve, edge);
    const x = turningPoint(x0, (x0 + x1) / 2 + bend * (y1 - y0), x1);
    const y = turningPoint(y0, (y0 + y1) / 2 - bend * (x1 - x0), y1);
    most = Math.max(most, left - x, x - right, least - y, y - greatest);
  }
  return most;
}
