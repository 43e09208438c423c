import type { Point } from '../../layouts/points.js';

export interface Route {
  /**
   * The control polygon of a quadratic B-spline: x0, y0, x1, y1… Two points make a segment. It runs
   * from the source's boundary to the target's, or to the base of the arrow.
   */
  readonly points: number[];
  /** A triangle from the last point to this tip, as wide as it is long. */
  readonly arrow?: { readonly x: number; readonly y: number; readonly length: number };
  /** Set for a disc of this radius, in place of a line. Both points are its centre. */
  readonly disc?: number;
  /** Set for a square of this side, which is a level segment as wide as it is long. */
  readonly cell?: number;
}

/** One of a curved route's parabolas: its start, control point and end. */
export function pieceOf({ points }: Route, piece: number): readonly [Point, Point, Point] {
  const last = points.length / 2 - 1;
  const point = (index: number): Point => [points[2 * index], points[2 * index + 1]];
  const control = point(piece + 1);
  const joint = (index: number): Point => {
    const [x, y] = point(index);
    return index === 0 || index === last ? [x, y] : [(x + control[0]) / 2, (y + control[1]) / 2];
  };
  return [joint(piece), control, joint(piece + 2)];
}

/** None for a segment. */
export function pieceCount({ points }: Route): number {
  return points.length / 2 - 2;
}

/** The point at `t`, from 0 at the route's start to 1 at its end. */
export function pointOn(route: Route, t: number): Point {
  const pieces = pieceCount(route);
  if (pieces === 0) {
    const [x0, y0, x1, y1] = route.points;
    return [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];
  }
  const piece = Math.min(pieces - 1, Math.floor(t * pieces));
  const [start, control, end] = pieceOf(route, piece);
  const u = t * pieces - piece;
  const along = (axis: 0 | 1): number =>
    (1 - u) ** 2 * start[axis] + 2 * u * (1 - u) * control[axis] + u * u * end[axis];
  return [along(0), along(1)];
}

/** The tip and the two other corners of the route's arrow; none if it has no arrow. */
export function arrowCorners({ points, arrow }: Route): Point[] {
  if (!arrow) return [];
  const [x, y] = points.slice(-2);
  const acrossX = (y - arrow.y) / 2;
  const acrossY = (arrow.x - x) / 2;
  return [
    [arrow.x, arrow.y],
    [x + acrossX, y + acrossY],
    [x - acrossX, y - acrossY],
  ];
}
