import type { Frame } from '../scene.js';
import type { Theme } from '../theme.js';
import { fits, greatest, group, runsOf, stack, withLoss, type Block } from './block.js';
import { ASIDE, formatCount, LABEL, textBlock } from './text.js';

export interface Item {
  readonly symbol: Block;
  readonly label: string;
  readonly count?: number;
}

interface Row extends Frame {
  readonly symbol: Block;
  readonly label: Block;
  readonly count: Block;
}

const ROW_HEIGHT = 17;
const ROW_PADDING = 4;
const SYMBOL_GAP = 7;
const COUNT_GAP = 10;
const COLUMN_GAP = 18;
/** Narrower labels make room for more columns. */
const LABEL_WIDTHS = [160, 110, 70];

function measureRow(item: Item, labelWidth: number, theme: Theme): Row {
  const { symbol } = item;
  const label = textBlock(item.label, LABEL, theme, labelWidth, 2);
  const count = textBlock(item.count === undefined ? '' : formatCount(item.count), ASIDE, theme);
  const height = Math.ceil(Math.max(symbol.height, label.height)) + ROW_PADDING;
  const width = symbol.width + SYMBOL_GAP + label.width;
  return { symbol, label, count, width, height: Math.max(ROW_HEIGHT, height) };
}

/** Symbols are centred on one axis, labels start on another, and counts end on a third. */
function column(rows: readonly Row[]): Block {
  const symbolWidth = Math.ceil(greatest(rows, (row) => row.symbol.width));
  const labelStart = symbolWidth + SYMBOL_GAP;
  const counted = rows.filter((row) => row.count.width > 0);
  const countStart = labelStart + greatest(counted, (row) => row.label.width) + COUNT_GAP;
  const countEnd = countStart + greatest(counted, (row) => row.count.width);
  const lines = rows.map(({ symbol, label, count, height }) => {
    const cell = (block: Block, x: number) => ({ block, x, y: (height - block.height) / 2 });
    const cells = [cell(symbol, (symbolWidth - symbol.width) / 2), cell(label, labelStart)];
    if (count.width > 0) cells.push(cell(count, countEnd - count.width));
    return { ...group(cells), height };
  });
  return stack(lines, 'down');
}

/** As few columns as `height` allows, and as even as they can be. */
function evenColumns(rows: readonly Row[], height: number): Row[][] {
  let columns = runsOf(rows, 'down', height);
  const tallest = greatest(rows, (row) => row.height);
  while (columns.length > 1) {
    const longest = greatest(columns, (run) => run.reduce((sum, row) => sum + row.height, 0));
    const shorter = runsOf(rows, 'down', longest - 1);
    if (longest <= tallest || shorter.length > columns.length) break;
    columns = shorter;
  }
  // Symbols that stand side by side share a centre line.
  const abreast = columns.every((run) => run.length === 1);
  return abreast ? columns.map(([row]) => [{ ...row, height: tallest }]) : columns;
}

function table(columns: readonly Row[][]): Block {
  return stack(columns.map(column), 'across', COLUMN_GAP);
}

/** All `total` entries if `rows` are all and they fit; else the first ones, and "and N more". */
function fitRows(rows: readonly Row[], total: number, room: Frame, theme: Theme): Block {
  if (rows.length === total) {
    const whole = table(evenColumns(rows, room.height));
    if (fits(whole, room)) return whole;
  }
  const above = { width: room.width, height: room.height - ROW_HEIGHT };
  const columns = runsOf(rows.slice(0, total - 1), 'down', above.height);
  let kept = 0;
  while (kept < columns.length && fits(table(columns.slice(0, kept + 1)), above)) kept++;
  const shown = columns.slice(0, kept);
  const left = total - shown.flat().length;
  const words = kept > 0 ? `and ${formatCount(left)} more` : `${formatCount(left)} not shown`;
  const more = textBlock(words, ASIDE, theme, room.width);
  return withLoss(stack([table(shown), more], 'down', ROW_HEIGHT - more.height), left);
}

/** Labelled symbols in columns. `items` are the first of `total` entries. */
export function list(items: readonly Item[], total: number, room: Frame, theme: Theme): Block {
  const counts = greatest(items, (item) => item.count ?? 0);
  const countWidth = textBlock(formatCount(counts), ASIDE, theme).width + COUNT_GAP;
  const symbolWidth = Math.ceil(greatest(items, (item) => item.symbol.width));
  const spare = room.width - symbolWidth - SYMBOL_GAP - countWidth;
  const attempt = (labelWidth: number) => {
    const width = Math.max(3 * LABEL.size, Math.min(labelWidth, spare));
    const rows = items.map((item) => measureRow(item, width, theme));
    return fitRows(rows, total, room, theme);
  };
  let best = attempt(LABEL_WIDTHS[0]);
  for (const labelWidth of LABEL_WIDTHS.slice(1)) {
    if (best.loss < 1) break;
    const narrower = attempt(labelWidth);
    if (narrower.loss < best.loss) best = narrower;
  }
  return best;
}
