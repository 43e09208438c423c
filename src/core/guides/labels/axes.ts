import type { Axis } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import { linearDomain } from '../../mappings/domain.js';
import { axisTicks } from '../../mappings/ticks.js';
import { ellipsize } from '../../text/metrics.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { solidHex } from '../../primitives/paints.js';
import type { Box } from '../../scene/scene.js';
import {
  collide,
  lettering,
  LEVEL,
  moved,
  labelBoxBeyond,
  labelBoxGraphic,
  ruleGraphic,
} from './label-box.js';
import type { LabelBox } from './label-box.js';
import type { LabelContext } from './context.js';
import { saturated } from '../../magnitude.js';

type Axes = Readonly<Record<'x' | 'y', Axis>>;

const TICK = { length: 4, gap: 7, size: 11, apartX: 100, apartY: 70 };
/** Pixels between the open ends of the axes and the edge of the plot. */
const END = 10;
const TITLE = { size: 12, room: 24, inset: 6 };
const BOTTOM = TICK.gap + TICK.size + TITLE.room + 2;
/** Room for four digits, so that the axis seldom shifts as the camera moves. */
const NARROWEST_TICKS = 25;
/** Ticks are spelled as for a column with fractions, since a view may lie between whole numbers. */
const FRACTIONAL = Float64Array.of(0.5);
const LAST_DATE = 8.64e15;

interface Tick {
  readonly pixel: number;
  readonly label: string;
}

/** Round values between two pixels, on an axis that puts 0 at `offset`. */
function ticksOf(axis: Axis, pixels: number[], scale: number, offset: number, apart: number) {
  const log = axis.scale === 'log';
  const ends = pixels
    .map((pixel) => (pixel - offset) / scale)
    .map((at) => saturated(log ? 10 ** at : at))
    .map((end) => (log ? Math.max(end, Number.MIN_VALUE) : end));
  const limit = axis.scale === 'date' ? LAST_DATE : Infinity;
  if (!ends.every((end) => Math.abs(end) < limit)) return [];
  const domain = { ...linearDomain(Float64Array.from(ends)), log };
  const unit = axis.unit ?? ({ type: axis.scale === 'date' ? 'date' : 'number' } as const);
  const column = { ...unit, values: FRACTIONAL };
  const count = Math.max(3, Math.round(Math.abs(pixels[1] - pixels[0]) / apart));
  return axisTicks(domain, column, count)
    .map(({ datum, label }): Tick => ({
      pixel: (log ? Math.log10(datum) : datum) * scale + offset,
      label,
    }))
    .filter(({ pixel }) => pixel >= pixels[0] - 1 && pixel <= pixels[1] + 1);
}

function upwardTicks({ plot, fit }: LabelContext, { y }: Axes): Tick[] {
  const pixels = [plot.y + END, plot.y + plot.height - BOTTOM];
  return ticksOf(y, pixels, fit.scaleY, fit.offsetY, TICK.apartY);
}

/** The part of the plot that the axes leave to the graph. */
export function withinAxes(context: LabelContext): Box {
  const { plot, placement, theme } = context;
  if (!placement.axes) return plot;
  const labels = upwardTicks(context, placement.axes).map(({ label }) => label);
  const { width } = lettering(labels, TICK.size, theme.muted);
  const left = Math.min(plot.width / 2, TITLE.room + Math.max(NARROWEST_TICKS, width) + TICK.gap);
  const height = Math.max(plot.height - BOTTOM, plot.height / 2);
  return { x: plot.x + left, y: plot.y, width: plot.width - left, height };
}

/** The axes along the plot's left and bottom, over whatever the camera has moved beneath them. */
export function axisGraphics(context: LabelContext): Graphic[] {
  const { plot, placement, theme, fit } = context;
  const { axes } = placement;
  if (!axes) return [];
  const inner = withinAxes(context);
  const [left, right, bottom] = [inner.x, inner.x + inner.width - END, inner.y + inner.height];
  const lines: Point[][] = [
    [
      [left, plot.y + END],
      [left, bottom],
      [right, bottom],
    ],
  ];
  const labelBoxes: LabelBox[] = [];

  const addTick = (label: string, foot: Point, out: Point): void => {
    const text = lettering([label], TICK.size, theme.muted);
    const labelBox = labelBoxBeyond(text, moved(foot, out, TICK.gap), out, LEVEL);
    const isCrowded = labelBoxes.some((other) => collide(labelBox, other, 3));
    lines.push([foot, moved(foot, out, TICK.length)]);
    if (!isCrowded && labelBox.x + labelBox.width <= right + END) labelBoxes.push(labelBox);
  };
  for (const tick of ticksOf(axes.x, [left, right], fit.scaleX, fit.offsetX, TICK.apartX)) {
    addTick(tick.label, [tick.pixel, bottom], [0, 1]);
  }
  for (const tick of upwardTicks(context, axes)) addTick(tick.label, [left, tick.pixel], [-1, 0]);

  const title = ({ title }: Axis, room: number) =>
    lettering([ellipsize(title, TITLE.size, 0.9 * room)], TITLE.size, theme.ink, true);
  const below: Point = [(left + right) / 2, plot.y + plot.height - TITLE.inset];
  const beside: Point = [plot.x + TITLE.inset, (plot.y + bottom) / 2];
  labelBoxes.push(
    labelBoxBeyond(title(axes.x, inner.width), below, [0, -1], LEVEL),
    labelBoxBeyond(title(axes.y, inner.height), beside, LEVEL, [0, -1]),
  );

  const cover = { fill: solidHex(theme.background), 'fill-opacity': 1, stroke: 'none' };
  return [
    graphic('rect', { ...plot, width: left - plot.x, ...cover }),
    graphic('rect', { ...plot, y: bottom, height: plot.height - inner.height, ...cover }),
    ruleGraphic(lines, theme.muted, 1),
    ...labelBoxes.map((labelBox) => labelBoxGraphic(labelBox, null)),
  ];
}
