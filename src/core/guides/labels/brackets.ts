import type { LabelRows } from '../../layouts/label-rows.js';
import type { Group } from '../../layouts/layout.js';
import { pointOf, type Point } from '../../layouts/points.js';
import { distanceTo } from '../../primitives/box.js';
import { bandOf, LABEL_GAP, outward, pitchOf } from './following.js';
import { across, dot, moved } from './label-box.js';
import { copiesOf, labelledRows, project, type LabelContext } from './context.js';

/** Pixels: the turned-in ends of a bracket, its distance from what it embraces, and from the next. */
const SERIF = 3;
const STANDOFF = 6;
const BREAK = 4;
/** More names than this never fit. */
const MOST_GROUPS = 200;
/** Radians between the points of an arc. */
const ARC_STEP = 0.03;

/** The line that shows a group's extent. */
export interface Bracket {
  readonly group: Group;
  readonly line: readonly Point[];
  /** The middle of the line, and the direction in which the name lies from it. */
  readonly middle: Point;
  readonly out: Point;
}

function endsOf({ fit }: LabelContext, xy: Float64Array, { nodes }: Group): [Point, Point] {
  const [first, last] = [nodes[0], nodes[nodes.length - 1]];
  return [project(fit, pointOf(xy, first)), project(fit, pointOf(xy, last))];
}

/** From the centres of the nodes to a bracket that passes their labels. */
export function clearance(context: LabelContext): number {
  const { depth } = bandOf(context);
  return context.nodeRadius + (depth > 0 ? LABEL_GAP + depth : 0) + STANDOFF;
}

/** How far a bracket runs past the centres of its end nodes. */
function overhang(context: LabelContext): number {
  return Math.max(0.25, Math.min(pitchOf(context) / 2 - BREAK / 2, context.nodeRadius + STANDOFF));
}

function straight(group: Group, ends: Point[], out: Point, away: number, past: number): Bracket {
  const along = across(out);
  const [a, b] = ends.map((end) => moved(end, out, away));
  const sign = Math.sign(dot(moved(b, a, -1), along)) || 1;
  const [from, to] = [moved(a, along, -sign * past), moved(b, along, sign * past)];
  const line = [moved(from, out, -SERIF), from, to, moved(to, out, -SERIF)];
  return { group, line, out, middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2] };
}

/** Counter-clockwise about the origin, from the direction of one end to that of the other. */
function curved(
  context: LabelContext,
  group: Group,
  ends: Point[],
  away: number,
  past: number,
): Bracket {
  const origin = project(context.fit, [0, 0]);
  const rays = ends.map((end) => moved(end, origin, -1));
  const radius = Math.max(...rays.map((ray) => Math.hypot(...ray))) + away;
  const [first, last] = rays.map(([x, y]) => Math.atan2(-y, x));
  const turn = (last - first + 2 * Math.PI) % (2 * Math.PI);
  const extra = past / Math.max(radius - away, past);
  const towards = (angle: number): Point => [Math.cos(angle), -Math.sin(angle)];
  const [start, sweep] = [first - extra, turn + 2 * extra];
  const steps = Math.ceil(sweep / ARC_STEP);
  const at = (step: number, r: number) => moved(origin, towards(start + (sweep * step) / steps), r);
  const arc = Array.from({ length: steps + 1 }, (_, step) => at(step, radius));
  const line = [at(0, radius - SERIF), ...arc, at(steps, radius - SERIF)];
  return { group, line, middle: at(steps / 2, radius), out: towards(first + turn / 2) };
}

function alongRow(context: LabelContext, group: Group, xy: Float64Array): Bracket {
  const ends = endsOf(context, xy, group);
  const out = outward(context, ends[1]);
  return straight(group, ends, out, clearance(context), overhang(context));
}

const BRACKETS: Record<
  LabelRows['bracket'],
  (context: LabelContext, group: Group, xy: Float64Array) => Bracket
> = {
  round: (context, group, xy) =>
    curved(context, group, endsOf(context, xy, group), clearance(context), overhang(context)),
  along: alongRow,
  foot(context, group, xy) {
    const [foot] = endsOf(context, xy, group);
    const room = context.nodeRadius + STANDOFF;
    return straight(group, [foot, foot], [0, 1], room + SERIF, room);
  },
  tip(context, group, xy) {
    const tips = [xy, context.placement.clones ?? xy].map(
      (axis) => endsOf(context, axis, group)[1],
    );
    const room = context.nodeRadius + STANDOFF;
    return curved(context, group, tips, room + STANDOFF, context.nodeRadius + 1);
  },
};

/** The largest first. Of very many, only the largest in view, so that others appear on zoom. */
function groupsOf({ placement, fit, plot }: LabelContext): Group[] {
  const { groups = [] } = placement;
  const isInView = ({ nodes }: Group) =>
    copiesOf(placement).some(
      (xy) => distanceTo(plot, ...project(fit, pointOf(xy, nodes[0]))) === 0,
    );
  return groups
    .filter((group) => group.nodes.length > 0 && (groups.length <= MOST_GROUPS || isInView(group)))
    .sort((a, b) => b.nodes.length - a.nodes.length)
    .slice(0, MOST_GROUPS);
}

/** The brackets of each row of groups. A matrix has two rows. */
export function bracketRows(context: LabelContext): Bracket[][] {
  const { labels, groupLabels } = context.placement;
  if (!labels || !groupLabels) return [];
  const rows = labelledRows(context.placement);
  return rows.map((row) =>
    groupsOf(context).map((group) => BRACKETS[labels.bracket](context, group, row)),
  );
}

/** In a matrix, the square that holds the edges within each group. */
export function blockOutlines(context: LabelContext): Point[][] {
  const { labels, xy, clones, spacing = 0 } = context.placement;
  if (labels?.clones !== 'crossing' || !clones) return [];
  return groupsOf(context).map(({ nodes }) => {
    // A node lies on one axis and its clone on the other, so their sum is on the diagonal.
    const corner = (node: number, side: number) =>
      project(
        context.fit,
        moved(moved(pointOf(xy, node), pointOf(clones, node), 1), [side, side], spacing / 2),
      );
    const [a, b] = [corner(nodes[0], -1), corner(nodes[nodes.length - 1], 1)];
    return [a, [b[0], a[1]], b, [a[0], b[1]], a];
  });
}
