import type { LegendSide, Options } from '../../figure/figure.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import type { Box, ChannelGuide, Frame, Style } from '../../scene/scene.js';
import { FONT_FAMILY, type Theme } from '../../style/theme.js';
import { arrange } from './arrange.js';
import { combine } from './combine.js';
import { highlightLegends } from './highlights.js';
import { legendOf, needsLegend, type Legend } from './legend.js';
import { withoutRepeats } from './repeats.js';
import { CAPTION, textBlock, TITLE } from './text.js';

interface Furniture {
  /** What is left for the graph. */
  readonly plot: Box;
  readonly graphics: Graphic[];
}

const MARGIN = 14;
/** Between the plot, which labels may fill to its edge, and the legends. */
const GUTTER = 12;
/** A frame narrower than this has its legends below the graph, unless it is also flat. */
const NARROW = 560;
/** The most that the title, the caption and the legends may take of the frame. */
const SHARE = { title: 0.35, caption: 0.35, column: 0.4, band: 0.45 };

function addTitle(text: string, box: Box, theme: Theme): Furniture {
  const lines = Math.min(2, Math.floor((SHARE.title * box.height - MARGIN) / TITLE.leading));
  const title = textBlock(text, TITLE, theme, box.width - 2 * MARGIN, lines);
  if (lines < 1 || title.height === 0) return { plot: box, graphics: [] };
  const taken = MARGIN + title.height;
  return {
    plot: { ...box, y: box.y + taken, height: box.height - taken },
    graphics: title.draw(box.x + MARGIN, box.y + MARGIN),
  };
}

function addCaption(text: string, box: Box, theme: Theme): Furniture {
  const lines = Math.max(1, Math.floor((SHARE.caption * box.height - MARGIN) / CAPTION.leading));
  const caption = textBlock(text, CAPTION, theme, box.width - 2 * MARGIN, lines);
  if (caption.height === 0) return { plot: box, graphics: [] };
  const height = box.height - MARGIN - caption.height - GUTTER / 2;
  return {
    plot: { ...box, height },
    graphics: caption.draw(box.x + MARGIN, box.y + height + GUTTER / 2),
  };
}

function addColumn(
  legends: readonly Legend[],
  side: LegendSide,
  box: Box,
  theme: Theme,
): Furniture {
  const width = Math.floor(SHARE.column * box.width) - MARGIN - GUTTER;
  const column = arrange(legends, 'down', { width, height: box.height - 2 * MARGIN }, theme);
  if (column.height === 0) return { plot: box, graphics: [] };
  if (side === 'left') {
    const taken = Math.ceil(MARGIN + column.width + GUTTER);
    const plot = { ...box, x: box.x + taken, width: box.width - taken };
    return { plot, graphics: column.draw(box.x + MARGIN, box.y + MARGIN) };
  }
  const x = Math.floor(box.x + box.width - MARGIN - column.width);
  return { plot: { ...box, width: x - GUTTER - box.x }, graphics: column.draw(x, box.y + MARGIN) };
}

function addBand(legends: readonly Legend[], side: LegendSide, box: Box, theme: Theme): Furniture {
  const height = Math.floor(SHARE.band * box.height) - MARGIN - GUTTER;
  const band = arrange(legends, 'across', { width: box.width - 2 * MARGIN, height }, theme);
  if (band.height === 0) return { plot: box, graphics: [] };
  if (side === 'top') {
    const taken = Math.ceil(MARGIN + band.height + GUTTER);
    const plot = { ...box, y: box.y + taken, height: box.height - taken };
    return { plot, graphics: band.draw(box.x + MARGIN, box.y + MARGIN) };
  }
  const y = Math.floor(box.y + box.height - MARGIN - band.height);
  return { plot: { ...box, height: y - GUTTER - box.y }, graphics: band.draw(box.x + MARGIN, y) };
}

/** Places the title, the caption and the legends around the edge of the frame, never over the graph. */
export function placeFurniture(
  guides: readonly ChannelGuide[],
  style: Style,
  options: Options,
  { width, height }: Frame,
  theme: Theme,
): Furniture {
  const titled = addTitle(options.title ?? '', { x: 0, y: 0, width, height }, theme);
  const captioned = addCaption(options.description ?? '', titled.plot, theme);
  const shown = options.legend === false ? [] : withoutRepeats(guides.filter(needsLegend));
  const legends = combine(shown, style).map((members) => legendOf(members, style, theme));
  if (options.legend !== false) legends.push(...highlightLegends(options.highlights ?? [], theme));
  const roomier = width < NARROW && height > 0.6 * width ? 'bottom' : 'right';
  const side = typeof options.legend === 'string' ? options.legend : roomier;
  const addLegends = side === 'top' || side === 'bottom' ? addBand : addColumn;
  const { plot, graphics } = addLegends(legends, side, captioned.plot, theme);
  const all = [...titled.graphics, ...graphics, ...captioned.graphics];
  return {
    plot,
    graphics: all.length > 0 ? [graphic('g', { 'font-family': FONT_FAMILY }, all)] : [],
  };
}
