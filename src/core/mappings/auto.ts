import { isCssColor, parseColor } from '../color/color.js';
import type { Colormap } from '../color/colormap.js';
import { DEFAULT_PALETTE } from '../color/palette.js';
import { GraphinkError, quote, suggest } from '../errors.js';
import type { Level } from '../data/column.js';
import { countOf } from '../data/graph.js';
import { inReadingOrder } from '../data/order.js';
import { assign, type Categories } from './categories.js';
import { choicesOf, FEW_NUMBERS } from './choices.js';
import { groupsOf } from './communities.js';
import { colormapFor, encode } from './constant.js';
import { constantOutcome, type Context, type Outcome } from './context.js';
import type { Auto } from './descriptors.js';
import { extent } from './domain.js';
import { fieldNames, namesData, noSuchField, readField, type Data } from './field.js';
import { literally } from './fixed.js';
import { earlierLooks } from './kept.js';
import { DEFAULT_COLORMAP } from './output.js';
import { pickColors } from './qualitative.js';
import { asQuantities } from './quantities.js';
import { withoutRounding } from './rounding.js';

const OTHER_COLOR = 0x9aa0a6ff;
/** This many colours at the start of the default palette suit colour-blind readers. */
const SAFE_COLORS = 8;

/** Reads a name that is neither an attribute nor a measure as a constant. */
function fromName(name: string, context: Context): Outcome {
  const { graph, target, type } = context;
  if (type === 'text' && target === 'nodes' && name === 'id') return literally(graph.ids, context);
  const near = suggest(name, fieldNames(graph, target));
  if (type === 'text' && near) context.warn?.(`every label will read ${quote(name)}.${near}`);
  try {
    return constantOutcome(encode(name, context));
  } catch (error) {
    if (!(error instanceof GraphinkError)) throw error;
    if (countOf(graph, target) === 0) return constantOutcome(context.standard);
    const notData = noSuchField(graph, target, name);
    if (type === 'size' || type === 'alpha' || type === 'curve' || near) throw notData;
    throw new GraphinkError(`${notData.message} Also, ${error.message}`);
  }
}

function isColor(level: Level): boolean {
  if (typeof level === 'string') return isCssColor(level);
  return typeof level === 'object' && level.length > 2 && parseColor(level) !== null;
}

function holdsConstants({ column }: Data, { type }: Context): boolean {
  if (type === 'text' || type === 'font') return true;
  if (column.type !== 'category') return false;
  if (type === 'color') return column.levels.every(isColor);
  const choices = choicesOf(type);
  const isName = (level: Level) => typeof level === 'string' && choices?.isName(level);
  return choices !== undefined && column.levels.every(isName);
}

/** Whether stored integers number groups: a gapless run from 0 or 1, with few values. */
function numbersGroups({ column, origin }: Data, { target, type }: Context): boolean {
  const showsGroups = type === 'color' || choicesOf(type) !== undefined;
  if (!showsGroups || target !== 'nodes' || origin === 'measure') return false;
  if (column.type !== 'number') return false;
  const [low, high] = extent(column.values) ?? [NaN, NaN];
  const count = high - low + 1;
  if ((low !== 0 && low !== 1) || count > column.values.length / 2) return false;
  const distinct = new Set(column.values);
  distinct.delete(NaN);
  return distinct.size === count && [...distinct].every(Number.isInteger);
}

function holdsGroups(data: Data, context: Context): boolean {
  return data.column.type === 'category' || data.groups || numbersGroups(data, context);
}

/** The categories that get a colour of their own, in the order in which they pick one. */
function byPrecedence(
  { column, used, major = used, counts }: Categories,
  room: number,
  isKnown: (code: number) => boolean,
): number[] {
  if (major.length <= SAFE_COLORS) return inReadingOrder(column, major);
  const bySize = [...major].sort(
    (a, b) => +isKnown(b) - +isKnown(a) || counts[b] - counts[a] || a - b,
  );
  return major.length > room ? bySize.slice(0, room - 1) : bySize;
}

function asGroups(data: Data, { field, cmap, title }: Auto, context: Context): Outcome {
  const categories = groupsOf(data, field, context);
  const { column, used, major = used } = categories;
  const colormap = cmap ?? (column.ordered ? DEFAULT_COLORMAP : undefined);
  const usesPalette = context.type === 'color' && colormap === undefined;
  const earlier = earlierLooks(context, data, column);
  const codes = usesPalette
    ? byPrecedence(categories, DEFAULT_PALETTE.colors.length, earlier.has)
    : inReadingOrder(column, context.type === 'color' ? major : used);

  const [from, to] = context.range;
  const spread = (index: number) => (codes.length > 1 ? index / (codes.length - 1) : 0.5);
  const colorsFrom = (palette: Colormap) =>
    earlier.keep(codes, pickColors(palette, codes.length, context), [...palette.colors]);
  const picked =
    context.type === 'color' || cmap !== undefined
      ? colorsFrom(colormap ? colormapFor(colormap, context) : DEFAULT_PALETTE)
      : codes.map((_, index) => from + spread(index) * (to - from));
  const byCode = new Map(codes.map((code, index) => [code, picked[index]]));
  const values = new Map(
    inReadingOrder(column, codes).map((code) => [code, byCode.get(code) ?? 0]),
  );
  const fallback =
    context.type === 'color' || context.type === 'curve' ? context.standard : from / 2;
  return assign(data, categories, { values, fallback, other: OTHER_COLOR, title });
}

/** Shapes, patterns and dashes have no order, so they can show only groups, or a few numbers. */
function asChoices(data: Data, cycle: string[], { field, title }: Auto, context: Context): Outcome {
  const categories = groupsOf({ ...data, column: withoutRounding(data.column) }, field, context);
  const codes = inReadingOrder(categories.column, categories.major ?? categories.used);
  const { type } = context;
  const isFew = data.origin !== 'measure' && codes.length <= Math.min(cycle.length, FEW_NUMBERS);
  if (!isFew && !holdsGroups(data, context)) {
    throw new GraphinkError(
      `a ${type} shows groups, but ${data.name ? quote(data.name) : 'the data'} holds quantities.` +
        ' Use qualitative, filtering or percentile to say which get which.',
    );
  }
  // The first is what elements with no value get, so it must not stand for a category too.
  const hasGaps = categories.column.codes.includes(-1) || codes.length < categories.used.length;
  const names = hasGaps ? cycle.slice(1) : cycle;
  if (codes.length > names.length) {
    context.warn?.(
      `${codes.length} categories are more than the ${names.length} kinds of ${type}, so some repeat.`,
    );
  }
  const fresh = codes.map((_, index) => names[index % names.length]);
  const picked = earlierLooks(context, data, categories.column).keep(codes, fresh, names);
  const values = new Map(codes.map((code, index) => [code, encode(picked[index], context)]));
  const fallback = encode(cycle[0], context);
  return assign(data, categories, { values, fallback, other: fallback, title });
}

export function auto(mapping: Auto, context: Context): Outcome {
  const { field } = mapping;
  const mayBeConstant = typeof field === 'string' && mapping.cmap === undefined;
  if (mayBeConstant && !namesData(context.graph, context.target, field)) {
    return fromName(field, context);
  }
  const data = readField(context, context.target, field);
  if (mapping.cmap === undefined && holdsConstants(data, context)) {
    return literally(data.column, context);
  }
  const choices = mapping.cmap === undefined && choicesOf(context.type);
  if (choices) return asChoices(data, choices.cycle, mapping, context);
  return (holdsGroups(data, context) ? asGroups : asQuantities)(data, mapping, context);
}
