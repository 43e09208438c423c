/** The legend of the highlights that have a label. */
import { toColor } from '../../color/color.js';
import type { Highlight } from '../../figure/figure.js';
import { graphic } from '../../primitives/graphic.js';
import { paint } from '../../primitives/paints.js';
import { CASING, elementsIn, MOST_OUTLINES, RING } from '../../style/highlights.js';
import type { Theme } from '../../style/theme.js';
import { stack, type Block } from './block.js';
import type { Legend } from './legend.js';
import { listOf } from './list.js';
import { ASIDE, SUBJECT, textBlock } from './text.js';

/** In pixels. */
const [RADIUS, LENGTH, THICKNESS, GAP, TEXT_WIDTH] = [5, 24, 2, 4, 170];
const MOST_ROWS = 100;

function hasEdges(highlight: Highlight): boolean {
  const lists = ['edges', 'incoming', 'outgoing'] as const;
  return lists.some((list) => elementsIn(highlight, list).length > 0);
}

/** A node, an edge, or a node at the end of an edge, as the highlights of one row have them. */
function symbolOf(row: readonly Highlight[], theme: Theme): Block {
  const [{ style, color: given, alpha }] = row;
  const color = given === undefined ? theme.ink : toColor(given);
  const isRing = style === 'ring';
  const showsEdge = row.some(hasEdges);
  const showsNode = !showsEdge || row.some((one) => elementsIn(one, 'nodes').length > 0);
  const width = showsEdge ? LENGTH : 2 * RADIUS;
  const draw = (x: number, top: number) => {
    const y = top + RADIUS;
    const ends = { x1: showsNode ? x + 2 * RADIUS : x, y1: y, x2: x + width, y2: y };
    const line = (ink: number, thickness: number, opacity?: number) =>
      graphic('line', { ...ends, ...paint('stroke', ink, opacity), 'stroke-width': thickness });
    const edge = isRing
      ? [line(color, THICKNESS + 2 * CASING.width), line(theme.background, THICKNESS)]
      : [line(color, THICKNESS, alpha)];
    const look = isRing
      ? { fill: 'none', ...paint('stroke', color), 'stroke-width': RING.width }
      : paint('fill', color, alpha);
    const node = graphic('circle', { cx: x + RADIUS, cy: y, r: RADIUS, ...look });
    return [...(showsEdge ? edge : []), ...(showsNode ? [node] : [])];
  };
  return { width, height: 2 * RADIUS, loss: 0, draw };
}

function isTooLargeToOutline(row: readonly Highlight[]): boolean {
  const count = (target: 'nodes' | 'edges') =>
    row.reduce((sum, highlight) => sum + elementsIn(highlight, target).length, 0);
  return row[0].style === 'ring' && Math.max(count('nodes'), count('edges')) > MOST_OUTLINES;
}

/** None, or one with a row for each label and look. The highlights have their styles and colours. */
export function highlightLegends(highlights: readonly Highlight[], theme: Theme): Legend[] {
  const byLook = new Map<string, Highlight[]>();
  for (const highlight of highlights) {
    const { label, style, color } = highlight;
    if (!label) continue;
    const key = JSON.stringify([label, style, color]);
    const row = byLook.get(key) ?? [];
    byLook.set(key, row);
    row.push(highlight);
  }
  const rows = [...byLook.values()];
  if (rows.length === 0) return [];
  const items = rows
    .slice(0, MOST_ROWS)
    .map((row) => ({ symbol: symbolOf(row, theme), label: row[0].label ?? '' }));
  const list = listOf(items, rows.length, theme);
  const head = textBlock('HIGHLIGHTED', SUBJECT, theme);
  const remark = rows.some(isTooLargeToOutline) ? 'too many to outline; the rest is dimmed' : '';
  const legend: Legend = ({ width, height }) => {
    const note = textBlock(remark, ASIDE, theme, Math.min(TEXT_WIDTH, width), 3);
    const room = { width, height: height - stack([head, note], 'down', GAP).height - GAP };
    const whole = stack([head, list(room), note], 'down', GAP);
    const attributes = { role: 'group', 'aria-label': 'Legend for highlights' };
    return { ...whole, draw: (x, y) => [graphic('g', attributes, whole.draw(x, y))] };
  };
  return [legend];
}
