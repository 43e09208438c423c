/** Routes that follow a smooth path. */
import type { ParametricCurve } from '../../layouts/curves.js';
import type { Point } from '../../layouts/points.js';
import { clamp } from '../../numbers.js';
import type { Route } from './spline.js';

const HALVINGS = 12;
const MOST_PIECES = 64;
/** An arrow takes at most this share of the distance between the boundaries. */
const ARROW_SHARE = 0.6;

function distance([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
}

/** Going from `from` towards `to`, where the curve is `length` away from where it was. */
function advance(curve: ParametricCurve, from: number, to: number, length: number): number {
  if (length === 0) return from;
  const start = curve(from);
  let [near, far] = [from, to];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (near + far) / 2;
    if (distance(start, curve(middle)) < length) near = middle;
    else far = middle;
  }
  return far;
}

/** A quadratic B-spline along the curve. Each control point is that of the piece's own parabola. */
function spline(curve: ParametricCurve, from: number, to: number, pieces: number): number[] {
  const step = (to - from) / pieces;
  let start = curve(from);
  const points = [...start];
  for (let piece = 0; piece < pieces; piece++) {
    const [x, y] = curve(from + (piece + 0.5) * step);
    const end = curve(from + (piece + 1) * step);
    points.push(2 * x - (start[0] + end[0]) / 2, 2 * y - (start[1] + end[1]) / 2);
    start = end;
  }
  points.push(...start);
  return points;
}

/** Enough parabolas to stay within a fraction of a pixel: the error falls with their cube. */
export function piecesFor(curve: ParametricCurve, zoom: number): number {
  const top = curve(0.5);
  const length = distance(curve(0), top) + distance(top, curve(1));
  return clamp(Math.ceil(1.3 * Math.cbrt(length * zoom)), 3, MOST_PIECES);
}

/** The curve, moved aside by `offset(t)` pixels in the direction `across`. */
export function swerving(
  curve: ParametricCurve,
  across: Point,
  offset: (t: number) => number,
): ParametricCurve {
  return (t) => {
    const [x, y] = curve(t);
    return [x + across[0] * offset(t), y + across[1] * offset(t)];
  };
}

interface Ends {
  /** The radius of the node at the start or the end, in the direction (dx, dy). */
  fromBoundary(dx: number, dy: number): number;
  toBoundary(dx: number, dy: number): number;
  /** The arrow's length, or 0 for none. */
  readonly arrow: number;
}

/** Cuts a curve between two centres back to the boundaries, and makes room for the arrow. */
export function routeAlong(
  curve: ParametricCurve,
  pieces: number,
  { fromBoundary, toBoundary, arrow }: Ends,
): Route {
  const leaving = (end: number, boundaryToward: Ends['fromBoundary']) => {
    const [[x0, y0], [x1, y1]] = [curve(end), curve(Math.abs(end - 0.02))];
    return advance(curve, end, 0.5, boundaryToward(x1 - x0, y1 - y0));
  };
  const [first, last] = [leaving(0, fromBoundary), leaving(1, toBoundary)];
  const base = advance(curve, last, last - ARROW_SHARE * (last - first), arrow);
  const points = spline(curve, first, base, pieces);
  const [x, y] = curve(last);
  const length = distance([x, y], curve(base));
  return length > arrow / 100 ? { points, arrow: { x, y, length } } : { points };
}
