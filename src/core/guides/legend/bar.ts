import type { Rgba } from '../../color/rgba.js';
import type { Tick } from '../../mappings/guide.js';
import { clamp } from '../../numbers.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { paint } from '../../primitives/paints.js';
import type { Box, Frame } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import { group, withLoss, type Block, type Direction, type Placed } from './block.js';
import { controlled, type Meaning } from './control.js';
import { LABEL, textBlock } from './text.js';

const THICKNESS = 12;
const TICK = 3;
const LABEL_OFFSET = THICKNESS + TICK + 3;
const LENGTH = { down: 130, across: 180 };
const MINIATURE = { size: { width: 32, height: 10 }, stride: 2 };
const SHORTEST = 48;
const LABEL_GAP = { down: 1, across: 8 };
/** Room above and below an upright bar for half a label. */
const OVERHANG = 7;

/**
 * Opaque slices, each reaching under the next so that no seam shows. A gradient would need an id,
 * which pictures on one page would share.
 */
function slices(colors: readonly Rgba[], box: Box, direction: Direction): Graphic[] {
  const length = direction === 'down' ? box.height : box.width;
  const step = length / colors.length;
  const starts = [...colors.keys()].filter((index) => colors[index] !== colors[index - 1]);
  return starts.map((index, order) => {
    const start = index * step;
    const end = Math.min(length, (starts[order + 1] ?? colors.length) * step + 1.5);
    const place =
      direction === 'down'
        ? { ...box, y: box.y + length - end, height: end - start }
        : { ...box, x: box.x + start, width: end - start };
    return graphic('rect', { ...place, ...paint('fill', colors[index]) });
  });
}

function strip(colors: readonly Rgba[], size: Frame, direction: Direction, theme: Theme): Block {
  const draw = (x: number, y: number) => {
    const box = { x, y, ...size };
    // The outline keeps an end in the page's colour from vanishing.
    const outline = { fill: 'none', ...paint('stroke', theme.muted, 0.5), 'stroke-width': 0.5 };
    return [...slices(colors, box, direction), graphic('rect', { ...box, ...outline })];
  };
  return { ...size, loss: 0, draw };
}

function tickGraphic(width: number, height: number, theme: Theme): Block {
  const draw = (x: number, y: number) => [
    graphic('line', {
      x1: x,
      y1: y,
      x2: x + width,
      y2: y + height,
      ...paint('stroke', theme.muted),
    }),
  ];
  return { width, height, loss: 0, draw };
}

interface Labelling {
  readonly line: Placed;
  readonly label: Placed;
  readonly clamps: boolean;
}

/** The ends that clamp, and every other tick, or every second, third… so that no labels touch. */
function thin(ticks: readonly Labelling[], direction: Direction): Placed[] {
  const gap = LABEL_GAP[direction];
  const precedes = ({ label: low }: Labelling, { label: high }: Labelling) =>
    direction === 'down'
      ? high.y + high.block.height + gap <= low.y
      : low.x + low.block.width + gap <= high.x;
  const apart = (a: Labelling, b: Labelling) => precedes(a, b) || precedes(b, a);
  const clamping = ticks.filter(({ clamps }) => clamps);
  const ends = clamping.filter((end, index) => index === 0 || apart(clamping[0], end));
  const others = ticks.filter((tick) => !tick.clamps && ends.every((end) => apart(tick, end)));
  for (let stride = 1; ; stride++) {
    const kept = others.filter((_, index) => index % stride === 0);
    if (!kept.slice(1).every((tick, index) => precedes(kept[index], tick))) continue;
    const shown = ticks.filter((tick) => kept.includes(tick) || ends.includes(tick));
    return shown.flatMap(({ line, label }) => [line, label]);
  }
}

function upright(bar: (size: Frame) => Block, ticks: readonly Tick[], room: Frame, theme: Theme) {
  const length = clamp(room.height - 2 * OVERHANG, SHORTEST, LENGTH.down);
  const axis = ticks.map(({ at, label, clamps }): Labelling => {
    const y = OVERHANG + (1 - at) * length;
    const text = textBlock(label, LABEL, theme, room.width - LABEL_OFFSET);
    return {
      line: { block: tickGraphic(TICK, 0, theme), x: THICKNESS, y },
      label: { block: text, x: LABEL_OFFSET, y: y - text.height / 2 },
      clamps: clamps !== undefined,
    };
  });
  const body = bar({ width: THICKNESS, height: length });
  const whole = group([{ block: body, x: 0, y: OVERHANG }, ...thin(axis, 'down')]);
  return withLoss({ ...whole, height: length + 2 * OVERHANG }, (1 - length / LENGTH.down) / 2);
}

function level(bar: (size: Frame) => Block, ticks: readonly Tick[], room: Frame, theme: Theme) {
  const length = clamp(room.width, SHORTEST, LENGTH.across);
  const axis = ticks.map(({ at, label, clamps }): Labelling => {
    const x = at * length;
    const text = textBlock(label, LABEL, theme, length);
    const start = clamp(x - text.width / 2, 0, length - text.width);
    return {
      line: { block: tickGraphic(0, TICK, theme), x, y: TICK + THICKNESS },
      label: { block: text, x: start, y: TICK + THICKNESS + TICK + 1 },
      clamps: clamps !== undefined,
    };
  });
  const body = bar({ width: length, height: THICKNESS });
  const whole = group([{ block: body, x: 0, y: TICK }, ...thin(axis, 'across')]);
  return withLoss(whole, (1 - length / LENGTH.across) / 2);
}

/** A colormap as small as any other symbol. */
export function miniature(colors: readonly Rgba[], theme: Theme): Block {
  const few = colors.filter((_, index) => index % MINIATURE.stride === 0);
  return strip(few, MINIATURE.size, 'across', theme);
}

/** A bar of opaque `colors` from low to high, which is upwards or to the right, with an axis. */
export function colorBar(
  colors: readonly Rgba[],
  ticks: readonly Tick[],
  direction: Direction,
  room: Frame,
  theme: Theme,
  meaning?: Meaning,
): Block {
  const bar = (size: Frame) => controlled(strip(colors, size, direction, theme), meaning);
  const onBar = ticks.filter(({ at }) => at >= 0 && at <= 1).sort((a, b) => a.at - b.at);
  return (direction === 'down' ? upright : level)(bar, onBar, room, theme);
}
