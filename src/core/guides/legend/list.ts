import { formatCount } from '../../data/describe.js';
import type { Frame } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import { fits, greatest, group, runsOf, stack, withLoss, type Block } from './block.js';
import { controlled, type Meaning } from './control.js';
import { ASIDE, LABEL, textBlock } from './text.js';

export interface Item {
  readonly symbol: Block;
  readonly label: string;
  readonly count?: number;
  readonly meaning?: Meaning;
}

interface Row extends Frame {
  readonly symbol: Block;
  readonly label: Block;
  readonly count: Block;
  readonly meaning?: Meaning;
}

const ROW_HEIGHT = 17;
const ROW_PADDING = 4;
const SYMBOL_GAP = 7;
const COUNT_GAP = 7;
const COLUMN_GAP = 18;
/** Narrower labels make room for more columns. */
const LABEL_WIDTHS = [180, 110, 70];
const NARROWEST_LABEL = 33;

/** A list this short reads badly as a grid: it should be one column or one row. */
const SHORT_LIST = 5;
const GRID_LOSS = 0.3;

/** In brackets, since the label beside it is often a number too. */
function countLabel({ count }: Item): string {
  return count === undefined ? '' : `(${formatCount(count)})`;
}

function measureRow(item: Item, labelWidth: number, theme: Theme): Row {
  const { symbol, meaning } = item;
  const label = textBlock(item.label, LABEL, theme, labelWidth, 2);
  const count = textBlock(countLabel(item), ASIDE, theme);
  const height = Math.ceil(Math.max(symbol.height, label.height)) + ROW_PADDING;
  const width = symbol.width + SYMBOL_GAP + label.width;
  return { symbol, label, count, meaning, width, height: Math.max(ROW_HEIGHT, height) };
}

/** Symbols are centred on one axis, labels start on another, and counts end on a third. */
function column(rows: readonly Row[]): Block {
  const symbolWidth = Math.ceil(greatest(rows, (row) => row.symbol.width));
  const labelStart = symbolWidth + SYMBOL_GAP;
  const counted = rows.filter((row) => row.count.width > 0);
  const countStart = labelStart + greatest(counted, (row) => row.label.width) + COUNT_GAP;
  const countEnd = countStart + greatest(counted, (row) => row.count.width);
  const lines = rows.map(({ symbol, label, count, meaning, height }) => {
    const cell = (block: Block, x: number) => ({ block, x, y: (height - block.height) / 2 });
    const cells = [cell(symbol, (symbolWidth - symbol.width) / 2), cell(label, labelStart)];
    if (count.width > 0) cells.push(cell(count, countEnd - count.width));
    return controlled({ ...group(cells), height }, meaning);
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
    const columns = evenColumns(rows, room.height);
    const awkward = total <= SHORT_LIST && columns.length > 1 && columns.length < total;
    const whole = table(columns);
    if (fits(whole, room)) return withLoss(whole, awkward ? GRID_LOSS : 0);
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

/** Lays labelled symbols out in columns, for any room. `items` are the first of `total` entries. */
export function listOf(
  items: readonly Item[],
  total: number,
  theme: Theme,
): (room: Frame) => Block {
  const countWidth = greatest(items, (item) => textBlock(countLabel(item), ASIDE, theme).width);
  const symbolWidth = Math.ceil(greatest(items, (item) => item.symbol.width));
  const besideLabel = symbolWidth + SYMBOL_GAP + (countWidth && countWidth + COUNT_GAP);
  // Wrapping is the slow step, and many rooms are tried.
  const measured = new Map<number, Row[]>();
  const attempt = (labelWidth: number, room: Frame) => {
    const width = Math.max(NARROWEST_LABEL, Math.min(labelWidth, room.width - besideLabel));
    const rows = measured.get(width) ?? items.map((item) => measureRow(item, width, theme));
    measured.set(width, rows);
    return fitRows(rows, total, room, theme);
  };
  return (room) => {
    let best = attempt(LABEL_WIDTHS[0], room);
    for (const labelWidth of LABEL_WIDTHS.slice(1)) {
      if (best.loss < 1) break;
      const narrower = attempt(labelWidth, room);
      if (narrower.loss < best.loss) best = narrower;
    }
    return best;
  };
}
