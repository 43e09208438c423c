import { pointOf, type Point } from '../../layouts/points.js';
import { at, wordAt } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import { ellipsize, textWidth } from '../../text/metrics.js';
import type { NodeStyle } from '../../scene/scene.js';
import { captionOf, LINE_HEIGHT, lineWidth, stacked, type Caption } from './caption.js';
import { across, LEVEL, moved, labelBoxBeyond, readable, type LabelBox } from './label-box.js';
import { labelledRows, project, type LabelContext } from './context.js';

/** Pixels between a node and its label. */
export const LABEL_GAP = 3;
/** Labels shrink to this share of their size before any is left out. */
const SMALLEST = 0.56;
/** Once some are left out anyway, the rest may as well be easy to read. */
const THINNED = 0.72;
/** The longest label, as a share of the plot's shorter side. */
const LONGEST = 0.2;
/** A label cut to fewer characters says nothing. */
const SHORTEST = 3;
const MOST_MEASURED = 3000;
const MOST_SAMPLED = 400;

/** How the labels of a row of nodes are set. */
interface Band {
  /** The share of its size that each label keeps. */
  readonly shrink: number;
  /** The length of the longest. */
  readonly depth: number;
}

function textOf({ label }: NodeStyle, node: number): string {
  return wordAt(label, node).trim().replace(/\s+/g, ' ');
}

const measured = remember(
  ({ nodes }: LabelContext) => [nodes.label, nodes.labelSize, nodes.labelFont, nodes.labelStyle],
  ({ nodes }) => {
    const count = Math.max(nodes.label.values.length, nodes.labelSize.values.length);
    const step = Math.ceil(count / MOST_MEASURED);
    let [widest, tallest] = [0, 0];
    for (let node = count - 1; node >= 0; node -= step) {
      const size = at(nodes.labelSize, node);
      const width = lineWidth(
        textOf(nodes, node),
        size,
        wordAt(nodes.labelFont, node),
        wordAt(nodes.labelStyle, node) as Caption['style'],
      );
      if (width > 0) [widest, tallest] = [Math.max(widest, width), Math.max(tallest, size)];
    }
    return { widest, tallest };
  },
);

/** Pixels from one node to the next along their row. */
export function pitchOf({ placement, fit }: LabelContext): number {
  const scale = placement.labels?.isUpright ? fit.scaleY : fit.scaleX;
  return (placement.spacing ?? Infinity) * Math.abs(scale);
}

/** Pixels for a label between one parallel axis and the next. */
function aisleOf({ placement, fit, nodeRadius }: LabelContext): number {
  const { labels, groups = [], xy } = placement;
  if (!labels?.isUpright || groups.length < 2) return Infinity;
  const apart = Math.abs((xy[2 * groups[1].nodes[0]] - xy[2 * groups[0].nodes[0]]) * fit.scaleX);
  return Math.max(0, apart - 2 * nodeRadius - LABEL_GAP - 1);
}

export function bandOf(context: LabelContext): Band {
  const { widest, tallest } = measured(context);
  if (widest === 0) return { shrink: 1, depth: 0 };
  const longest = Math.min(
    LONGEST * Math.min(context.plot.width, context.plot.height),
    aisleOf(context),
  );
  const forPitch = pitchOf(context) / tallest;
  const forLength = Math.max(THINNED, longest / widest);
  const shrink = Math.min(1, forLength, forPitch < SMALLEST ? THINNED : forPitch);
  return { shrink, depth: Math.min(longest, widest * shrink) };
}

/** The first of several parallel axes has all its edges on the right, so its left side is free. */
function isOnFirstAxis({ placement: { groups = [], xy }, fit }: LabelContext, [x]: Point): boolean {
  if (groups.length < 2) return false;
  const [first, second] = [0, 1].map((axis) => project(fit, pointOf(xy, groups[axis].nodes[0]))[0]);
  return x < (first + second) / 2;
}

/** Away from the figure, for a node at `point` on screen. */
export function outward(context: LabelContext, point: Point): Point {
  const { fit, placement } = context;
  const direction = placement.labels?.direction;
  const [x, y] = moved(point, project(fit, [0, 0]), -1);
  if (direction === 'down') return [0, 1];
  if (direction === 'sideways') return isOnFirstAxis(context, point) ? [-1, 0] : LEVEL;
  if (direction === 'offAxis') return Math.abs(x) >= Math.abs(y) ? [0, 1] : [-1, 0];
  const radius = Math.hypot(x, y);
  const radial: Point = radius > 0 ? [x / radius, y / radius] : LEVEL;
  // A hive's clone lies counter-clockwise, so the other side is free.
  return direction === 'tangent' ? across(radial) : radial;
}

/** The label of the node drawn at `centre`, running away from the figure. */
export function followingLabel(context: LabelContext, band: Band, node: number, centre: Point) {
  const { nodes, plot, placement, nodeRadius } = context;
  const caption = captionOf(nodes, node, plot);
  if (!caption || !placement.labels) return null;
  const size = caption.size * band.shrink;
  const whole = textOf(nodes, node);
  const slack = lineWidth(whole, size, caption.font, caption.style) / lineWidth(whole, size, '');
  const room = band.depth / slack + 0.01;
  const mayStack = pitchOf(context) > 2 * LINE_HEIGHT * size && textWidth(whole, size) > room;
  const lines = (mayStack ? stacked(whole) : [whole]).map((line) => ellipsize(line, size, room));
  if (lines.join('').length < Math.min(whole.length, SHORTEST)) return null;
  const width = Math.max(
    ...lines.map((line) => lineWidth(line, size, caption.font, caption.style)),
  );
  const text = { ...caption, lines, size, width, height: lines.length * LINE_HEIGHT * size };
  const out = outward(context, centre);
  return labelBoxBeyond(text, moved(centre, out, nodeRadius + LABEL_GAP), out, readable(out));
}

/** Enough of the labels to show how far they all reach. */
export function sampleLabels(context: LabelContext): LabelBox[] {
  const { placement, fit } = context;
  const band = bandOf(context);
  const count = placement.xy.length / 2;
  const step = Math.ceil(count / MOST_SAMPLED);
  const labelBoxes: LabelBox[] = [];
  for (const xy of labelledRows(placement)) {
    for (let node = count - 1; node >= 0; node -= step) {
      const labelBox = followingLabel(context, band, node, project(fit, pointOf(xy, node)));
      if (labelBox) labelBoxes.push(labelBox);
    }
  }
  return labelBoxes;
}
