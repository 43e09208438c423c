import type { Colormap } from '../color/colormap.js';
import { roundToEven } from '../color/rgba.js';
import { GraphinkError, quote } from '../errors.js';
import { categorize, levelKey } from '../data/column.js';
import { inReadingOrder } from '../data/order.js';
import { assign, categoriesOf, type Categories } from './categories.js';
import { groupsOf } from './communities.js';
import { parseTime } from './compare.js';
import { colormapFor, encode } from './constant.js';
import type { Context, Outcome } from './context.js';
import type { Qualitative } from './descriptors.js';
import { readField, type Data } from './field.js';
import { earlierLooks, LONGEST_PALETTE } from './kept.js';
import { withoutRounding } from './rounding.js';

/** Colours for `count` categories: a palette's in turn, or evenly spaced along a ramp. */
export function pickColors({ name, colors }: Colormap, count: number, context: Context): number[] {
  const size = colors.length;
  if (count > size) {
    context.warn?.(`${quote(name)} has ${size} colours for ${count} categories, so some repeat.`);
  }
  return Array.from({ length: count }, (_, index) => {
    if (size <= LONGEST_PALETTE) return colors[index % size];
    return colors[count === 1 ? 0 : roundToEven((index * (size - 1)) / (count - 1))];
  });
}

function fromColormap(
  colormap: Colormap,
  data: Data,
  { column, used }: Categories,
  context: Context,
) {
  const fresh = pickColors(colormap, used.length, context);
  const colors = earlierLooks(context, data, column).keep(used, fresh, [...colormap.colors]);
  const byCode = new Map(used.map((code, index) => [code, colors[index]]));
  return new Map(inReadingOrder(column, used).map((code) => [code, byCode.get(code) ?? 0]));
}

function fromPairs(
  pairs: Required<Qualitative>['pairs'],
  data: Data,
  { column }: Categories,
  context: Context,
) {
  const codes = new Map(column.levels.map((level, code) => [levelKey(level), code]));
  const values = new Map<number, number>();
  for (const [level, constant] of pairs) {
    const time = typeof level === 'string' ? parseTime(level, data.column) : NaN;
    const key = Number.isNaN(time) ? levelKey(level) : time;
    const [code, value] = [codes.get(key), encode(constant, context)];
    if (code !== undefined) values.set(code, value);
  }
  return values;
}

/** Merges the categories that are lists by the part of them from `start` to `end`. */
function cutLevels(data: Data, { start, end }: Qualitative): Data {
  if (data.column.type !== 'category' || (start ?? end) === undefined) return data;
  const { levels, codes } = data.column;
  const cut = categorize(levels.length, (code) => {
    const level = levels[code];
    if (typeof level !== 'object') return level;
    const part = level.slice(start, end);
    return part.length === 1 ? part[0] : part;
  });
  return { ...data, column: { ...cut, codes: codes.map((code) => cut.codes[code] ?? -1) } };
}

export function qualitative(mapping: Qualitative, context: Context): Outcome {
  const { pairs, cmap, title } = mapping;
  if (pairs === undefined && cmap === undefined) {
    throw new GraphinkError('qualitative needs `mapping`, a value for each category, or `cmap`.');
  }
  if (pairs !== undefined && cmap !== undefined) {
    throw new GraphinkError('qualitative takes either `mapping` or `cmap`, but not both.');
  }
  const data = cutLevels(readField(context, context.target, mapping.field), mapping);
  const categories = pairs
    ? categoriesOf(data)
    : groupsOf({ ...data, column: withoutRounding(data.column) }, mapping.field, context);
  const values =
    cmap === undefined
      ? fromPairs(pairs ?? [], data, categories, context)
      : fromColormap(colormapFor(cmap, context), data, categories, context);
  const rest = mapping.fallback ?? pairs?.find(([level]) => level === null)?.[1];
  const fallback = rest === undefined ? context.standard : encode(rest, context);
  return assign(data, categories, { values, fallback, title });
}
