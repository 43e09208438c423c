/** Where the panels lie, and how much smaller their marks are. */
import type { Graph, Target } from '../../data/graph.js';
import type { Placement } from '../../layouts/layout.js';
import { boundsInView } from '../../layouts/points.js';
import type { Range } from '../../mappings/descriptors.js';
import type { Memo } from '../../memo.js';
import { clamp } from '../../numbers.js';
import { grown } from '../../primitives/box.js';
import type { Box, Frame, Resolved, Style } from '../../scene/scene.js';
import { standardRange } from '../../style/defaults.js';
import { spacedRange } from '../../style/spacing.js';
import type { Partition } from './partition.js';

/** In pixels: the height of a heading, the space between panels, and that around them all. */
export const HEADING = 22;
const GAP = 16;
const PADDING = 12;
/** A panel is at most so many times as wide as it is tall, or the other way round. */
const MOST_OBLONG = 2.5;
/** Panels side by side are easier to compare, and worth being a little smaller. */
const ROW_COST = 0.9;

/** The plot, the panels and the picture's height that `heightFor` reckons with. */
const USUAL = { width: 820, aspect: 4 / 3, tallest: 400, around: 60, least: 360, most: 4000 };

function aspectOf(placement: Placement): number {
  const { left, right, bottom, top } = boundsInView(placement);
  const aspect = placement.stretch ? 4 / 3 : (right - left) / (top - bottom) || 1;
  return clamp(aspect, 1 / MOST_OBLONG, MOST_OBLONG);
}

/** The box of each panel's drawing, below its heading. All have one size. */
export function gridOf({ headings, columns }: Partition, placement: Placement, plot: Box): Box[] {
  const count = headings.length;
  const aspect = aspectOf(placement);
  const room = grown(plot, -PADDING);
  const arrange = (across: number) => {
    const down = Math.ceil(count / across);
    const width = Math.max(1, (room.width + GAP) / across - GAP);
    const height = Math.max(1, (room.height + GAP) / down - GAP - HEADING);
    const merit = Math.min(width / aspect, height) * ROW_COST ** Math.log2(down);
    // Spare height would only part a drawing from its heading.
    return { across, width, height: Math.min(height, width / aspect + 2 * GAP), merit };
  };
  const choices = columns ? [Math.min(columns, count)] : headings.map((_, index) => index + 1);
  const { across, width, height } = choices
    .map(arrange)
    .reduce((best, next) => (next.merit > best.merit ? next : best));
  const pitch = height + HEADING + GAP;
  const top = room.y + HEADING;
  return headings.map((_, panel) => ({
    x: room.x + (panel % across) * (width + GAP),
    y: top + Math.floor(panel / across) * pitch,
    width,
    height,
  }));
}

/** A height for the whole picture that suits the panels, whatever the layout turns out to be. */
export function heightFor({ headings: { length: count }, columns }: Partition): number {
  const across = Math.min(count, columns ?? Math.round(Math.sqrt(USUAL.aspect * count)));
  const panel = Math.min(USUAL.tallest, USUAL.width / across / USUAL.aspect) + HEADING + GAP;
  const height = Math.round(Math.ceil(count / across) * panel + USUAL.around);
  return clamp(height, USUAL.least, USUAL.most);
}

/** Marks shrink more slowly than panels do, to keep their colours readable. */
function shrinkFor({ headings }: Partition, target: Target): number {
  return headings.length ** (target === 'nodes' ? -0.36 : -0.15);
}

/** The range of automatic sizes in a panel, which the legend then explains truly. */
export function panelRange(
  partition: Partition,
  graph: Graph,
  target: Target,
  placement: Placement,
  { width, height }: Frame,
): Range {
  const side = Math.sqrt(partition.headings.length);
  const frame = { width: width / side, height: height / side };
  const [least, most] = standardRange(graph, target, 'size');
  const shrink = shrinkFor(partition, target);
  const spaced = spacedRange(graph, target, placement, frame);
  const isTighter = spaced && (target === 'edges' || spaced[1] < most * shrink);
  return isTighter ? spaced : [least * shrink, most * shrink];
}

/** `style`, with smaller nodes, edges and labels where their sizes were left to the defaults. */
export function panelStyle(memo: Memo, style: Style, partition?: Partition): Style {
  if (!partition) return style;
  const shrunk = <T extends Target>(target: T): Style[T] => {
    const shrink = shrinkFor(partition, target);
    const scaled = (name: 'size' | 'labelSize', by: number): Resolved => {
      const series = style[target][name];
      if (series.explicit) return series;
      return memo.get(`shrunk ${target}.${name}`, [series, by], () => ({
        ...series,
        values: series.values.map((value) => value * by),
      }));
    };
    return memo.get(`shrunk ${target}`, [style[target], shrink], () => ({
      ...style[target],
      size: scaled('size', shrink),
      labelSize: scaled('labelSize', Math.max(0.85, shrink)),
    }));
  };
  return { nodes: shrunk('nodes'), edges: shrunk('edges') };
}
