/** Taking some of a colormap's entries. */
import { GraphinkError, oneOf, quote, within } from '../../core/errors.js';
import { isUpTo } from '../../core/guards.js';
import type { Colormap } from '../../core/color/colormap.js';
import { channels, roundToEven, toHex, type Rgba } from '../../core/color/rgba.js';

export type Rgb = [r: number, g: number, b: number];

const MOST_COLORS = 1_000_000;

const toBytes = (color: Rgba) => channels(color).slice(0, 3) as Rgb;
const toFractions = (color: Rgba) => toBytes(color).map((byte) => byte / 255) as Rgb;
const FORMATS = {
  float: toFractions,
  norm: toFractions,
  int: toBytes,
  '8bit': toBytes,
  str: toHex,
  hex: toHex,
};

type ColorFormat = keyof typeof FORMATS;

export interface TakeOptions {
  /** The part of the colormap to take from, within 0 to 1. It may run backwards. */
  readonly cmapRange?: readonly [number, number];
  /** Fractions (the default), bytes or hex codes. */
  readonly returnFmt?: ColorFormat;
}

function share(option: string, value: unknown): number {
  if (isUpTo(value, 1)) return value;
  throw new GraphinkError(`\`${option}\`: ${quote(value)} is not a number from 0 to 1.`);
}

function entries({ colors }: Colormap, count: number | null, start: number, stop: number) {
  const first = Math.floor(start * colors.length);
  const last = Math.ceil(stop * colors.length) - 1;
  if (count === null) return colors.slice(first, last + 1);
  if (!Number.isInteger(count) || count < 0 || count > MOST_COLORS) {
    throw new GraphinkError(`N: ${quote(count)} is not a whole number from 0 to ${MOST_COLORS}.`);
  }
  const step = count > 1 ? (last - first) / (count - 1) : 0;
  return new Uint32Array(count).map((_, index) => {
    const nearest = roundToEven(first + index * step);
    return colors[Math.min(colors.length - 1, Math.max(0, nearest))];
  });
}

/** `count` evenly spaced entries, or with null every entry in the range. */
export function takeColors(
  colormap: Colormap,
  count: number | null,
  { cmapRange = [0, 1], returnFmt = 'float' }: TakeOptions,
): (Rgb | string)[] {
  const formats = Object.keys(FORMATS) as ColorFormat[];
  const format = within('`returnFmt`', () => oneOf('format', returnFmt, formats));
  if (!Array.isArray(cmapRange) || cmapRange.length !== 2) {
    throw new GraphinkError(`\`cmapRange\`: expected two numbers, not ${quote(cmapRange)}.`);
  }
  const [start, stop] = cmapRange.map((end) => share('cmapRange', end));
  return Array.from(entries(colormap, count, start, stop), (color) => FORMATS[format](color));
}

export function subColormap(
  colormap: Colormap,
  start: number,
  stop: number,
  count: number | null,
): Colormap {
  const colors = entries(colormap, count, share('start', start), share('stop', stop));
  if (colors.length > 0) {
    return { name: `${colormap.name}_${count === null ? 'sub' : 'qual'}`, colors };
  }
  throw new GraphinkError(
    count === 0
      ? 'N: a colormap needs at least 1 colour, not 0.'
      : `there are no colours from \`start\` ${start} to \`stop\` ${stop}. ` +
          'To run backwards, give N, or add "_r" to the name.',
  );
}
