/** Bokeh's options as descriptors that lack only their data. Each function checks every option. */
import { checkThat, finite, flag, refuse, whole } from '../../core/checks.js';
import { toColor, toHex } from '../../core/color/color.js';
import { GraphinkError, quote, within } from '../../core/errors.js';
import { levelKey, type Level } from '../../core/data/column.js';
import { CHOICES } from '../../core/mappings/choices.js';
import type {
  Constant,
  Field,
  Pooled,
  Qualitative,
  Sequential,
} from '../../core/mappings/descriptors.js';
import { checkBins } from '../../core/mappings/scale.js';
import type { Stack } from '../../core/mappings/stack.js';
import { paletteColors, type Palette } from './palettes.js';

const NAN_COLOR = '#808080';
const DEFAULT_WORDS = { shape: 'circle', pattern: ' ' };

export interface ColorOptions {
  readonly palette: Palette;
  /** For missing values and unknown factors. Grey by default. */
  readonly nanColor?: Constant | null;
}

export interface ContinuousOptions extends ColorOptions {
  /** The ends of the range. An end that is not set comes from the data. */
  readonly low?: number | null;
  readonly high?: number | null;
  /** For values beyond the ends. By default, the first and the last colour. */
  readonly lowColor?: Constant | null;
  readonly highColor?: Constant | null;
}

export interface EqHistOptions {
  readonly bins?: number | null;
  readonly rescaleDiscreteLevels?: boolean | null;
}

export interface FactorOptions {
  readonly factors: readonly Level[];
  /** Values that are lists are cut to `slice(start, end)` before they are looked up. */
  readonly start?: number | null;
  readonly end?: number | null;
}

export interface StackOptions extends ColorOptions {
  /** What a layer must exceed to have any weight. By default, the smallest value of all. */
  readonly colorBaseline?: number | null;
  readonly stackLabels?: readonly string[] | null;
}

function list<T>(option: string, value: readonly T[]): readonly T[] {
  if (Array.isArray(value)) return value;
  refuse(option, 'a list', value);
}

function color(option: string, value?: Constant | null): string | undefined {
  if (value === null || value === undefined) return undefined;
  return within(`\`${option}\``, () => toHex(toColor(value)));
}

function colorsOf({ palette, nanColor }: ColorOptions) {
  const colors = within('`palette`', () => paletteColors(palette));
  return { colors, fallback: color('nanColor', nanColor) ?? NAN_COLOR };
}

export function continuous(
  scale: 'lin' | 'log' | 'eqhist',
  options: ContinuousOptions & EqHistOptions,
): Omit<Sequential, 'field'> {
  const { colors, fallback } = colorsOf(options);
  return {
    kind: 'sequential',
    scale,
    binned: true,
    cmap: { colors },
    inRange: [finite('low', options.low) ?? null, finite('high', options.high) ?? null],
    below: color('lowColor', options.lowColor),
    above: color('highColor', options.highColor),
    fallback,
    bins: checkBins(options.bins),
    rescaleDiscreteLevels: flag('rescaleDiscreteLevels', options.rescaleDiscreteLevels),
  };
}

function checkColumn<Item>(item: Item): Item {
  if (typeof item === 'string' || (typeof item === 'object' && item !== null)) return item;
  throw new GraphinkError(
    `${quote(item)} is not a column. Give a name or some values; to fix the range, set` +
      ' `low` and `high`.',
  );
}

/** The columns of `domain`, each with its selected rows if it has any. */
export function poolOf<Item>(
  domain: readonly Item[] | null | undefined,
  selected: readonly (readonly number[] | null)[] | null | undefined,
  toField: (item: Item) => Field,
): Pooled[] {
  const items = domain ?? [];
  if (!Array.isArray(items)) refuse('domain', 'a list of columns', items);
  const fields = within('`domain`', () => items.map((item) => toField(checkColumn(item))));
  const isRows = (rows: unknown) =>
    rows === null ||
    (Array.isArray(rows) && rows.every((row) => Number.isInteger(row) && row >= 0));
  const selections = checkThat<unknown[]>(
    'a list of row numbers for each column of `domain`',
    (given) => Array.isArray(given) && given.length === fields.length && given.every(isRows),
  );
  selections('domainSelected', selected);
  return fields.map((field, index) => {
    const rows = selected?.[index];
    return rows?.length ? { field, rows } : field;
  });
}

function categorical(
  { factors, start, end }: FactorOptions,
  targets: readonly string[],
  fallback: string,
): Omit<Qualitative, 'field'> {
  // Of equal factors the first counts, and those past the last target have none.
  const pairs = new Map<unknown, [Level, string]>();
  list('factors', factors).forEach((factor, index) => {
    if (factor === null || (typeof factor === 'object' && !Array.isArray(factor))) {
      throw new GraphinkError(`\`factors\`: ${quote(factor)} is not a factor.`);
    }
    const key = levelKey(factor);
    if (index < targets.length && !pairs.has(key)) pairs.set(key, [factor, targets[index]]);
  });
  return {
    kind: 'qualitative',
    pairs: [...pairs.values()],
    start: whole('start', start) ?? 0,
    end: whole('end', end),
    fallback,
  };
}

export function categoricalColors(options: FactorOptions & ColorOptions) {
  const { colors, fallback } = colorsOf(options);
  return categorical(options, colors, fallback);
}

export interface WordOptions extends FactorOptions {
  /** For missing values and unknown factors. */
  readonly defaultValue?: string | null;
}

function categoricalWords(
  type: keyof typeof DEFAULT_WORDS,
  option: string,
  words: readonly string[],
  options: WordOptions,
) {
  const fallback = options.defaultValue ?? DEFAULT_WORDS[type];
  for (const word of list(option, words)) within(`\`${option}\``, () => CHOICES[type].nameOf(word));
  within('`defaultValue`', () => CHOICES[type].nameOf(fallback));
  return categorical(options, words, fallback);
}

export function categoricalMarkers(options: WordOptions & { markers: readonly string[] }) {
  return categoricalWords('shape', 'markers', options.markers, options);
}

export function categoricalPatterns(options: WordOptions & { patterns: readonly string[] }) {
  return categoricalWords('pattern', 'patterns', options.patterns, options);
}

export function weightedStack(options: StackOptions): Omit<Stack, 'layers'> {
  const { colors, fallback } = colorsOf(options);
  const oneEach = checkThat<unknown[]>(
    `a list of ${colors.length} labels, one for each colour`,
    (given) => Array.isArray(given) && given.length === colors.length,
  );
  const labels = oneEach('stackLabels', options.stackLabels);
  const baseline = finite('colorBaseline', options.colorBaseline);
  return { kind: 'stack', colors, labels: labels?.map(String), baseline, fallback };
}
