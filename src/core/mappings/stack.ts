import { fadedBy, weightedMean } from '../color/blend.js';
import { toColors } from '../color/color.js';
import { GraphinkError, quote } from '../errors.js';
import { asCategories, numberColumn } from '../data/column.js';
import { plural } from '../data/describe.js';
import { encode } from './constant.js';
import { withFallback, type Context, type Outcome } from './context.js';
import type { Constant, Described, Field, Sequential } from './descriptors.js';
import { extent } from './domain.js';
import { numbersOf, readField } from './field.js';
import type { Guide, GuideEntry } from './guide.js';
import { ON_SCALE } from './recount.js';

/** A blend of `colors`, each weighted by one number of the element's. */
export interface Stack extends Described<'stack'> {
  /** One field for each colour, or a single field whose values are lists of such numbers. */
  readonly layers: Field | readonly Field[];
  readonly colors: readonly Constant[];
  readonly labels?: readonly string[];
  /** What a number must exceed to have any weight. By default, the smallest of all. */
  readonly baseline?: number;
  /** Maps each element's total to a colour, of which only the opacity counts. */
  readonly alpha?: Omit<Sequential, 'field'>;
  readonly fallback?: Constant;
}

/** Shows opacity in a legend, on a light background or a dark one. */
const NEUTRAL = 0x6b7480ff;

interface StackLayer {
  readonly name: string;
  readonly numbers: Float64Array;
}

function readLists(field: Field, count: number, context: Context) {
  const { name, column } = readField(context, context.target, field);
  const { levels, codes } = asCategories(column);
  const lists = levels.map((level) => {
    const isNumber = (item: unknown) => item === null || typeof item === 'number';
    if (Array.isArray(level) && level.length === count && level.every(isNumber)) return level;
    throw new GraphinkError(
      `each value must be a list of ${plural(count, 'number')}, one for each colour, ` +
        `unlike ${quote(level)}.`,
    );
  });
  const layers = Array.from({ length: count }, (_, layer) => ({
    name: '',
    numbers: new Float64Array(codes.length).map((_, at) => lists[codes[at]]?.[layer] ?? NaN),
  }));
  return { name, layers };
}

function readLayers({ layers, colors }: Stack, context: Context) {
  if (!Array.isArray(layers)) return readLists(layers as Field, colors.length, context);
  if (layers.length !== colors.length) {
    throw new GraphinkError(
      `got ${plural(layers.length, 'column')} for ${plural(colors.length, 'colour')}.`,
    );
  }
  const read = (field: Field): StackLayer => {
    const data = readField(context, context.target, field);
    return { name: data.name, numbers: numbersOf(data) };
  };
  return { name: 'mix', layers: layers.map(read) };
}

/** Each element's blend and total; both are NaN if it has no number at all. */
function blend(layers: readonly StackLayer[], colors: Uint32Array, baseline: number) {
  const values = new Float64Array(layers[0].numbers.length);
  const totals = new Float64Array(values.length);
  const row = new Float64Array(layers.length);
  for (let index = 0; index < values.length; index++) {
    for (let layer = 0; layer < row.length; layer++) {
      row[layer] = layers[layer].numbers[index];
      totals[index] += row[layer] || 0;
    }
    values[index] = weightedMean(colors, row, baseline);
    if (Number.isNaN(values[index])) totals[index] = NaN;
  }
  return { values, totals };
}

/** The alpha mapping's guide without its hues, which no element shows, or its missing values. */
function opacityGuide({ ramp, entries, ...rest }: Guide): Guide {
  const fade = (value: number) => fadedBy(NEUTRAL, value);
  const faded = <T extends GuideEntry>(entry: T) => ({ ...entry, value: fade(entry.value) });
  return {
    ...rest,
    entries: entries.filter(({ label }) => label !== 'no value').map(faded),
    ramp: ramp && {
      placeOf: ramp.placeOf,
      samples: ramp.samples.map(fade),
      ticks: ramp.ticks.map(faded),
      steps: ramp.steps.map(faded),
    },
  };
}

export function stack(mapping: Stack, context: Context): Outcome {
  if (context.type !== 'color') {
    throw new GraphinkError('a weighted stack gives colours, which this channel does not take.');
  }
  const colors = toColors(mapping.colors);
  if (colors.length === 0) throw new GraphinkError('a weighted stack needs some colours.');
  const { name, layers } = readLayers(mapping, context);
  const least = Math.min(...layers.map(({ numbers }) => extent(numbers)?.[0] ?? Infinity));
  const { values, totals } = blend(layers, colors, mapping.baseline ?? least);

  const field = { column: numberColumn(totals), name: 'total' };
  const veils = mapping.alpha && context.evaluate({ ...mapping.alpha, field });
  const faded = veils
    ? values.map((color, at) => (Number.isNaN(color) ? NaN : fadedBy(color, veils.values[at])))
    : values;
  const fallback =
    mapping.fallback === undefined ? context.standard : encode(mapping.fallback, context);
  const result = withFallback(faded, fallback);

  const entries: GuideEntry[] = layers.map((layer, index) => ({
    label: mapping.labels?.[index] ?? (layer.name || `layer ${index + 1}`),
    value: colors[index],
  }));
  const count = result.missingCount;
  if (count > 0) entries.push({ label: 'no value', value: fallback, count });
  const rowOf = (element: number) => (result.missing?.[element] ? layers.length : ON_SCALE);
  const opacities = veils?.guides.map(opacityGuide) ?? [];
  return { ...result, guides: [{ title: mapping.title ?? name, entries, rowOf }, ...opacities] };
}
