import type { Point } from '../../layouts/points.js';
import { CHOICES, type ShapeName } from '../../mappings/choices.js';
import { areaOf, around, placed, polar, reachToward, regular, turned } from './geometry.js';
import type { Line } from './geometry.js';

/** A marker, in units of half the node's size. */
export interface Shape {
  /** What the node's colour fills, and where its edges end. */
  readonly outline: Line;
  /** The radii of the smallest circle around the outline and of the largest inside it. */
  readonly reach: number;
  readonly room: number;
  /** The outline stands for the unit circle, which painters can draw exactly. */
  readonly round?: boolean;
  /** The marker is only lines, whose thickness the outline traces. */
  readonly slender?: boolean;
  /** Lines and a central dot (its radius), in an ink that stands out from the fill. */
  readonly strokes?: readonly Line[];
  readonly dot?: number;
}

export const STROKE_WIDTH = 0.2;
const DOT = 0.27;
/** Half the thickness of a marker that is only lines. */
const ARM = 0.15;

function shape(outline: Line): Shape {
  const radii = regular(120).map(([x, y]) => reachToward(outline, x, y));
  const reach = Math.max(...outline.map(([x, y]) => Math.hypot(x, y)));
  return { outline, reach, room: Math.min(...radii) };
}

/** Nearly the circle's area. With all of it, a pointed shape would look the larger. */
function solid(outline: Line): Shape {
  return shape(placed(outline, (Math.PI / areaOf(outline)) ** 0.42));
}

function pointed(tips: number, waist: number): Line {
  return around(tips, [polar(1, 0), polar(waist, 0.5 / tips)]).flat();
}

/** `count` bars that meet in the middle, the first pointing up. */
function arms(count: number, half: number, length = 1): Line {
  const armpit = polar(half / Math.sin(Math.PI / count), 0.5 / count);
  return around(count, [[-half, -length], [half, -length], armpit]).flat();
}

function slender(count: number, turns = 0): Shape {
  return { ...shape(turned(arms(count, ARM, 1.1), turns)), slender: true };
}

/** A regular polygon whose sides sag inwards. */
function pin(tips: number, sag: number): Line {
  const [[x0, y0], [x1, y1]] = regular(tips);
  const side = Array.from({ length: 8 }, (_, step): Point => {
    const t = step / 8;
    const pull = 1 - 4 * sag * t * (1 - t);
    return [pull * (x0 + t * (x1 - x0)), pull * (y0 + t * (y1 - y0))];
  });
  return around(tips, side).flat();
}

function withDot(base: Shape): Shape {
  return { ...base, dot: DOT };
}

function withSpokes(base: Shape, count: number, turns = 0): Shape {
  const spoke = ([x, y]: Point): Line =>
    placed(
      [
        [0, 0],
        [x, y],
      ],
      0.85 * reachToward(base.outline, x, y),
    );
  return { ...base, strokes: turned(regular(count), turns).map(spoke) };
}

const ROUND_CORNER = placed(regular(24).slice(0, 7), 0.42, [0.45, -0.45]);

const circle: Shape = { outline: regular(48), reach: 1, room: 1, round: true };
const square = solid(turned(regular(4), 1 / 8));
const diamond = solid(regular(4).map(([x, y]) => [0.75 * x, y]));
const hex = solid(turned(regular(6), 1 / 4));
const star = solid(pointed(5, 0.46));
const triangle = solid(regular(3));

const SHAPES: Readonly<Record<ShapeName, Shape>> = {
  circle,
  circle_cross: withSpokes(circle, 4),
  circle_dot: withDot(circle),
  circle_x: withSpokes(circle, 4, 1 / 8),
  circle_y: withSpokes(circle, 3, 1 / 2),
  square,
  square_cross: withSpokes(square, 4),
  square_dot: withDot(square),
  square_x: withSpokes(square, 4, 1 / 8),
  square_pin: solid(turned(pin(4, 0.28), 1 / 8)),
  round_rectangle: solid(around(4, ROUND_CORNER).flat()),
  diamond,
  diamond_cross: withSpokes(diamond, 4),
  diamond_dot: withDot(diamond),
  hex,
  hex_dot: withDot(hex),
  star,
  star_dot: withDot(star),
  triangle,
  triangle_dot: withDot(triangle),
  triangle_pin: solid(pin(3, 0.36)),
  triangle_right: solid(turned(regular(3), 1 / 4)),
  inverted_triangle: solid(turned(regular(3), 1 / 2)),
  triangle_left: solid(turned(regular(3), 3 / 4)),
  pentagon: solid(regular(5)),
  heptagon: solid(regular(7)),
  octagon: solid(turned(regular(8), 1 / 16)),
  plus: solid(arms(4, 0.37)),
  x_filled: solid(turned(arms(4, 0.37), 1 / 8)),
  rhomboid: solid([
    [-1, -0.7],
    [0.45, -0.7],
    [1, 0.7],
    [-0.45, 0.7],
  ]),
  vee: solid([
    [-0.9, -0.8],
    [0, -0.35],
    [0.9, -0.8],
    [0, 1],
  ]),
  tag: solid([
    [-0.85, -0.7],
    [0.3, -0.7],
    [1, 0],
    [0.3, 0.7],
    [-0.85, 0.7],
  ]),
  asterisk: slender(8),
  cross: slender(4),
  x: slender(4, 1 / 8),
  tri_up: slender(3),
  tri_right: slender(3, 1 / 4),
  y: slender(3, 1 / 2),
  tri_left: slender(3, 3 / 4),
  vline: slender(2),
  dash: slender(2, 1 / 4),
  dot: { ...shape(regular(24, 0.4)), slender: true },
};

/** The marker for any spelling of its name. */
export function shapeNamed(spelling: string): Shape {
  return SHAPES[CHOICES.shape.nameOf(spelling)];
}
