/** The orders in which an overview lists the colormaps of one group. */
import type { Colormap } from '../../../core/color/colormap.js';
import { colormapType, lightness } from '../lightness.js';
import { GraphinkError, oneOf, quote } from '../../../core/errors.js';
import { compareCodePoints } from '../../../core/data/order.js';

/** Lists are compared item by item, and text by code point. */
export type SortKey = number | string | readonly (number | string)[];
export type KeyFunction = (colormap: Colormap) => SortKey;

const ORDERS = ['alphabetical', 'name', 'lightness'] as const;
export type Order = (typeof ORDERS)[number];

const BLACK = 0x000000;
const WHITE = 0xffffff;

/** The standard deviation of the steps, scaled to a whole table of `length` entries. */
function unevenness(values: readonly number[], length: number): number {
  const slopes = values.slice(1).map((value, i) => (value - values[i]) * (length - 1));
  const mean = slopes.reduce((sum, slope) => sum + slope, 0) / slopes.length;
  const squares = slopes.reduce((sum, slope) => sum + (slope - mean) ** 2, 0);
  return Math.round(Math.sqrt(squares / slopes.length));
}

/** From black, then from black to white, then to white, then the rest. */
function rankOfEnds(colors: Uint32Array): number {
  const toWhite = colors[colors.length - 1] >>> 8 === WHITE;
  if (colors[0] >>> 8 === BLACK) return toWhite ? 1 : 0;
  return toWhite ? 2 : 3;
}

/** CMasher's rank: direction, ends, start, span, unevenness and name. */
function lightnessRank(colormap: Colormap): SortKey {
  const { name, colors } = colormap;
  const type = colormapType(colormap);
  if (type === 'qualitative' || type === 'misc') return [0, 0, 0, 0, 0, name];

  const values = Array.from(lightness(colors));
  if (type === 'cyclic') values.push(values[0]);
  const last = values.length - 1;
  const [before, after] = [Math.floor(last / 2), Math.ceil(last / 2)];
  const sequential = type === 'sequential';
  const start = Math.round(sequential ? values[0] : (values[before] + values[after]) / 2);
  const span = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const runs = sequential ? [values] : [values.slice(0, after + 1), values.slice(before)];
  return [
    start > values[last] ? 1 : -1,
    sequential ? rankOfEnds(colors) : 0,
    start,
    Math.round(span),
    Math.max(...runs.map((run) => unevenness(run, values.length))),
    name,
  ];
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a === 'string' && typeof b === 'string') return compareCodePoints(a, b);
  if (!Array.isArray(a) || !Array.isArray(b)) {
    throw new GraphinkError(
      `\`sort\` gave ${quote(a)} and ${quote(b)}, which cannot be compared.` +
        ' Return numbers, text, or lists of them.',
    );
  }
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const difference = compareKeys(a[i], b[i]);
    if (difference) return difference;
  }
  return a.length - b.length;
}

function keyFunction(sort: Order | KeyFunction): KeyFunction {
  if (typeof sort === 'function') return sort;
  return oneOf('`sort`', sort, ORDERS) === 'lightness' ? lightnessRank : ({ name }) => name;
}

/** `null` keeps the order given, as do equal keys. */
export function sorted(colormaps: Colormap[], sort: Order | KeyFunction | null): Colormap[] {
  if (sort === null) return colormaps;
  const keyOf = keyFunction(sort);
  return colormaps
    .map((colormap) => ({ colormap, key: keyOf(colormap) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ colormap }) => colormap);
}
