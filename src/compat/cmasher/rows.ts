/** A table of colours as people and files write it. */
import { GraphinkError, quote, within } from '../../core/errors.js';
import { isUpTo } from '../../core/guards.js';
import { toColor } from '../../core/color/color.js';
import { pack, roundToEven, type Rgba } from '../../core/color/rgba.js';

export interface Row {
  /** Where a mistake is, such as "line 3". */
  readonly place: string;
  readonly value: unknown;
}

export function numberedRows(values: readonly unknown[]): Row[] {
  return Array.from(values, (value, index) => ({ place: `row ${index + 1}`, value }));
}

function rgbOf({ value }: Row): number[] {
  return Array.isArray(value) ? value.slice(0, 3) : [];
}

function exceedsOne(row: Row): boolean {
  return rgbOf(row).some((channel) => channel > 1);
}

/** One slip in a table of fractions would otherwise turn all its other rows black. */
function topOfScale(rows: readonly Row[]): number {
  const large = rows.find(exceedsOne);
  if (!large) return 1;
  const fractions = rows.filter((row) => !exceedsOne(row) && !rgbOf(row).every(Number.isInteger));
  if (fractions.length < rows.length / 2) return 255;
  throw new GraphinkError(
    `${large.place}: ${quote(large.value)} exceeds 1, but other rows hold fractions from 0 to 1.`,
  );
}

function scaled(channel: unknown, top: number): number {
  if (isUpTo(channel, top)) return roundToEven(channel * (255 / top));
  throw new GraphinkError(`${quote(channel)} is not a number from 0 to ${top}.`);
}

function colorOf(value: unknown, top: number): Rgba {
  if (typeof value === 'string') return toColor(value.replace(/^[\da-f]{6}$/i, '#$&'));
  if (!Array.isArray(value) || value.length < 3 || value.length > 4) {
    throw new GraphinkError(`expected red, green and blue, or a hex code, not ${quote(value)}.`);
  }
  const [r, g, b, alpha = 1] = value;
  return pack(scaled(r, top), scaled(g, top), scaled(b, top), scaled(alpha, 1));
}

/** Numbers run to 255 if any in the table exceeds 1, and are otherwise fractions. */
export function colorsOfRows(rows: readonly Row[]): Uint32Array {
  if (rows.length === 0) throw new GraphinkError('it holds no colours.');
  const top = topOfScale(rows);
  return Uint32Array.from(rows, ({ place, value }) => within(place, () => colorOf(value, top)));
}
