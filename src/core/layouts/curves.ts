/** The geometry of the edge styles, in the layout's units. */
import type { EdgeShape, Placement } from './layout.js';
import { pointOf, type Point } from './points.js';

/** The point at `t`, from 0 at the source to 1 at the target. */
export type ParametricCurve = (t: number) => Point;

export const EDGE_STYLES = ['line', 'circos', 'arc', 'hive', 'matrix'] as const;

/** Angles that differ by less are equal but for rounding. */
const NOISE = 1e-9;

/** The signed angle about the origin from one point to another, in (−π, π]. */
function turn([x0, y0]: Point, [x1, y1]: Point): number {
  const angle = Math.atan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1);
  return angle < NOISE - Math.PI ? Math.PI : angle;
}

/** Node i has the place i and, among n nodes with clones, the place n + i. */
export function placeAt({ xy, clones }: Placement, place: number): Point {
  const count = xy.length / 2;
  return clones && place >= count ? pointOf(clones, place - count) : pointOf(xy, place);
}

/** The places that an edge joins, or undefined where the style does not draw it. */
export function placesJoined(
  placement: Placement,
  from: number,
  to: number,
): readonly [number, number] | undefined {
  const style = placement.edges?.style;
  const shift = placement.clones ? placement.xy.length / 2 : 0;
  if (style === 'matrix') return [from, to + shift];
  if (style !== 'hive') return [from, to];
  let nearest: [number, number] | undefined;
  let least = Infinity;
  for (const start of [from, from + shift]) {
    for (const end of [to, to + shift]) {
      const angle = Math.abs(turn(placeAt(placement, start), placeAt(placement, end)));
      if (angle > NOISE && angle < least - NOISE) [nearest, least] = [[start, end], angle];
    }
  }
  return nearest;
}

/** Left end, top and right end. */
function semicircle(start: Point, end: Point): Point[] {
  const [left, right] = start[0] <= end[0] ? [start, end] : [end, start];
  const [dx, dy] = [(right[0] - left[0]) / 2, (right[1] - left[1]) / 2];
  return [left, [left[0] + dx - dy, left[1] + dy + dx], right];
}

function hiveCubic(start: Point, end: Point): Point[] {
  const middle = Math.atan2(start[1], start[0]) + turn(start, end) / 2;
  const halfWay = ([x, y]: Point): Point => {
    const radius = Math.hypot(x, y);
    return [radius * Math.cos(middle), radius * Math.sin(middle)];
  };
  return [start, halfWay(start), halfWay(end), end];
}

/** How far along its axis a place of a matrix lies, whichever axis that is. */
function alongAxis([x, y]: Point): number {
  return Math.abs(x) >= Math.abs(y) ? x : y;
}

/** The control points of a Bézier curve, except for an arc. A matrix has only its disc's centre. */
export function definingPoints(shape: EdgeShape, start: Point, end: Point): Point[] {
  switch (shape.style) {
    case 'line':
      return [start, end];
    case 'circos':
      return [start, [0, 0], end];
    case 'arc':
      return semicircle(start, end);
    case 'hive':
      return shape.curves === false ? [start, end] : hiveCubic(start, end);
    case 'matrix':
      return [[alongAxis(start), alongAxis(end)]];
  }
}

function bezier(controls: readonly Point[]): ParametricCurve {
  const degree = controls.length - 1;
  return (t) => {
    let [x, y] = controls[0];
    // Horner's rule, with the binomial and the power of t carried along.
    for (let index = 1, weight = 1; index <= degree; index++) {
      weight *= (t * (degree - index + 1)) / index;
      x = x * (1 - t) + weight * controls[index][0];
      y = y * (1 - t) + weight * controls[index][1];
    }
    return [x, y];
  };
}

/** The path of an edge between two places. That of a matrix stays at one point. */
export function curveBetween(shape: EdgeShape, start: Point, end: Point): ParametricCurve {
  const points = definingPoints(shape, start, end);
  if (shape.style !== 'arc') return bezier(points);
  const [x, y] = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  const top = points[1];
  return (t) => {
    const [cos, sin] = [Math.cos(Math.PI * t), Math.sin(Math.PI * t)];
    return [
      x + cos * (start[0] - x) + sin * (top[0] - x),
      y + cos * (start[1] - y) + sin * (top[1] - y),
    ];
  };
}

function mix([x0, y0]: Point, [x1, y1]: Point, share: number): Point {
  return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
}

/** The share of a chord's path over which it joins its bundle, and again leaves it. */
const MERGING = 0.32;

/** A chord drawn towards the chord between `hubs`, the middles of its ends' groups. */
export function bundledChord(
  start: Point,
  end: Point,
  hubs: readonly [Point, Point],
  strength: number,
): ParametricCurve {
  const centre: Point = [0, 0];
  if (hubs[0][0] === hubs[1][0] && hubs[0][1] === hubs[1][1]) {
    // Within a group it keeps near the boundary, and leaves the middle to the bundles.
    const depth = 0.9 * (1 - Math.abs(turn(start, end)) / Math.PI) ** 2;
    return bezier([start, mix(centre, mix(start, end, 0.5), strength * depth), end]);
  }
  const [own, trunk] = [bezier([start, centre, end]), bezier([hubs[0], centre, hubs[1]])];
  return (t) => {
    const merged = Math.min(1, Math.min(t, 1 - t) / MERGING);
    return mix(own(t), trunk(t), strength * merged * merged * (3 - 2 * merged));
  };
}
