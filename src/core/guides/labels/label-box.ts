import type { Rgba } from '../../color/rgba.js';
import type { Point } from '../../layouts/points.js';
import { toHundredths } from '../../numbers.js';
import { grown, overlap } from '../../primitives/box.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { solidHex } from '../../primitives/paints.js';
import type { Box } from '../../scene/scene.js';
import { captionGraphic, LINE_HEIGHT, measure, type Caption, type Spot } from './caption.js';
import { Grid } from './grid.js';

/** Text at an angle. The box is the upright one around it. */
export interface LabelBox extends Box {
  readonly text: Caption;
  readonly centre: Point;
  /** The unit vector along which the text reads. */
  readonly along: Point;
  readonly anchor: Spot['anchor'];
}

export const LEVEL: Point = [1, 0];
/** Rounding noise must not decide which way upright text reads. */
const NOISE = 1e-6;
/** In ems. Lines of type may come this much closer than their boxes without touching. */
const LEADING = LINE_HEIGHT - 1;

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function moved([x, y]: Point, [dx, dy]: Point, by: number): Point {
  return [x + dx * by, y + dy * by];
}

/** A quarter turn clockwise, on screen. */
export function across([x, y]: Point): Point {
  return [-y, x];
}

/** `direction` or its opposite, whichever keeps text from standing on its head. */
export function readable([x, y]: Point): Point {
  return x > NOISE || (x > -NOISE && y < 0) ? [x, y] : [-x, -y];
}

export function lettering(lines: string[], size: number, color: Rgba, bold = false): Caption {
  return measure({ lines, size, color, style: bold ? 'bold' : 'normal', font: '', alpha: 1 });
}

/** How far the text reaches from its centre in a direction. */
export function reachOf({ width, height }: Caption, along: Point, towards: Point): number {
  const [lengthwise, crosswise] = [dot(along, towards), dot(across(along), towards)];
  return (Math.abs(lengthwise) * width + Math.abs(crosswise) * height) / 2;
}

export function labelBoxAt(
  text: Caption,
  centre: Point,
  along: Point,
  anchor: LabelBox['anchor'] = 'middle',
): LabelBox {
  const [dx, dy] = [reachOf(text, along, LEVEL), reachOf(text, along, [0, 1])];
  const [x, y] = [centre[0] - dx, centre[1] - dy];
  return { text, centre, along, anchor, x, y, width: 2 * dx, height: 2 * dy };
}

/** Centred on the ray from `foot` towards `out`, and wholly beyond `foot`. */
export function labelBoxBeyond(words: Caption, foot: Point, out: Point, along: Point): LabelBox {
  const text = measure(words);
  const lean = dot(along, out);
  const nearEnd = lean > 0 ? 'start' : 'end';
  const anchor = Math.abs(lean) < 0.99 ? 'middle' : nearEnd;
  return labelBoxAt(text, moved(foot, out, reachOf(text, along, out)), along, anchor);
}

/** Whether two label boxes come within `gap` pixels of each other. */
export function collide(a: LabelBox, b: LabelBox, gap = 0): boolean {
  if (!overlap(grown(a, 2 * Math.max(0, gap)), b)) return false;
  const apart = moved(b.centre, a.centre, -1);
  return [a.along, across(a.along), b.along, across(b.along)].every((axis) => {
    const reach = reachOf(a.text, a.along, axis) + reachOf(b.text, b.along, axis);
    return Math.abs(dot(apart, axis)) < reach + gap - NOISE;
  });
}

/** The label boxes placed so far. */
export class LabelBoxes {
  private readonly grid: Grid<LabelBox>;

  constructor(area: Box) {
    this.grid = new Grid(area);
  }

  add(labelBox: LabelBox): void {
    this.grid.add(labelBox);
  }

  /** Adds `label box` if it collides with no other. */
  take(labelBox: LabelBox): boolean {
    const gap = -LEADING * labelBox.text.size;
    const isFree = !this.grid.some(labelBox, (other) => collide(labelBox, other, gap));
    if (isFree) this.add(labelBox);
    return isFree;
  }
}

export function labelBoxGraphic(box: LabelBox, halo: Rgba | null): Graphic {
  const { text, centre, along, anchor } = box;
  const { width, height } = text;
  const spot = { x: centre[0] - width / 2, y: centre[1] - height / 2, width, height, anchor };
  const { attributes, children } = captionGraphic(text, spot, halo);
  const turn = [(Math.atan2(along[1], along[0]) * 180) / Math.PI, ...centre].map(toHundredths);
  const transform = turn[0] === 0 ? undefined : `rotate(${turn.join(' ')})`;
  const bounds = { x: box.x, y: box.y, width: box.width, height: box.height };
  return { ...graphic('text', { ...attributes, transform }, children), box: bounds };
}

/** Thin lines, each through its points. */
export function ruleGraphic(
  lines: readonly (readonly Point[])[],
  color: Rgba,
  opacity: number,
): Graphic {
  const d = lines
    .map((line) => `M${line.map((p) => p.map(toHundredths).join(' ')).join('L')}`)
    .join('');
  const stroke = { stroke: solidHex(color), 'stroke-opacity': opacity, 'stroke-width': 1 };
  return graphic('path', { d, fill: 'none', ...stroke });
}
