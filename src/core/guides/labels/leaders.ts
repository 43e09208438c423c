/** Leaders: short lines from a node to a label that cannot lie beside it. */
import type { Point } from '../../layouts/points.js';
import { clamp } from '../../numbers.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Box, Frame } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import type { Spot } from './caption.js';
import { ruleGraphic } from './label-box.js';

/** From the node's boundary to the label. */
export type Leader = readonly [Point, Point];

export interface LedSpot extends Spot {
  readonly leader?: Leader;
}

/** Best first. A level leader would read as a dash. */
const DIRECTIONS: readonly Point[] = [
  -45, -135, 45, 135, -20, -160, 20, 160, -70, -110, 70, 110, -90, 90,
].map((degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]);
/** In pixels. */
const STEP = 4;
const CASING = 2.5;

/** The spots at the end of a leader of this length, all round a node. */
export function spotsAway(
  { centre, radius }: { centre: Point; radius: number },
  { width, height }: Frame,
  length: number,
): LedSpot[] {
  return DIRECTIONS.map(([dx, dy]) => {
    const along = (by: number): Point => [centre[0] + dx * by, centre[1] + dy * by];
    const end = along(radius + length);
    const side = Math.abs(dx) < 0.5 ? 0 : Math.sign(dx);
    const x = end[0] + side - (width / 2) * (1 - side);
    const y = end[1] - (height / 2) * (1 - (side === 0 ? Math.sign(dy) : clamp(dy, -0.5, 0.5)));
    const anchor = (['end', 'middle', 'start'] as const)[side + 1];
    return { x, y, width, height, anchor, leader: [along(radius), end] };
  });
}

/** Small boxes that cover a spot's leader, if it has one. */
export function stepsAlong({ leader }: LedSpot): Box[] {
  if (!leader) return [];
  const [[x0, y0], [x1, y1]] = leader;
  // Rounding noise must not add a step.
  const count = Math.max(1, Math.round(Math.hypot(x1 - x0, y1 - y0) / STEP + 0.1));
  const [dx, dy] = [(x1 - x0) / count, (y1 - y0) / count];
  const steps: Box[] = [];
  for (let step = 0; step < count; step++) {
    const [x, y] = [x0 + dx * step + Math.min(0, dx), y0 + dy * step + Math.min(0, dy)];
    steps.push({ x: x - 0.5, y: y - 0.5, width: Math.abs(dx) + 1, height: Math.abs(dy) + 1 });
  }
  return steps;
}

/** A casing in the background's colour sets leaders apart from edges. */
export function leaderGraphics(leaders: readonly Leader[], theme: Theme): Graphic[] {
  if (leaders.length === 0) return [];
  const casing = ruleGraphic(leaders, theme.background, 0.7);
  return [
    { ...casing, attributes: { ...casing.attributes, 'stroke-width': CASING } },
    ruleGraphic(leaders, theme.ink, 0.85),
  ];
}
