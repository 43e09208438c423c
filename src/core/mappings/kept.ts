/** What a mapping keeps from the graphs that it was applied to before. */
import { levelKey, type CategoryColumn, type Level } from '../data/column.js';
import type { Context } from './context.js';
import { extent } from './domain.js';

/** A colour as 0xrrggbbaa, or the name of a shape, pattern or dash. */
type Look = number | string;

/** The categories' looks, or the range, that one scale had. `key` tells which scale. */
export interface KeptScale {
  readonly key: string;
  readonly looks?: readonly (readonly [Level, Look])[];
  /** The least datum, the greatest, and the least above 0 if there is one. */
  readonly span?: readonly number[];
}

/** A list with more looks is a ramp, on which neighbours cannot be told apart. */
export const LONGEST_PALETTE = 39;

function recall(context: Context, subject: string) {
  const key = `${context.target} ${subject}`;
  return { key, kept: context.kept?.find((scale) => scale.key === key) };
}

/** The data that a range is fitted to: an earlier graph's, or else what a filter shows. */
export function dataToFit(context: Context, name: string, numbers: Float64Array): Float64Array {
  const { key, kept } = recall(context, `range of ${name}`);
  const flags = context.shown?.[context.target];
  const shown = flags ? numbers.filter((_, element) => flags[element]) : numbers;
  // Where a filter leaves nothing, there is nothing to fit to.
  const own = flags && !extent(shown) ? numbers : shown;
  const data = kept?.span && !flags ? Float64Array.from(kept.span) : own;
  const range = context.onScale && extent(data);
  if (range) context.onScale?.({ key, span: [...range, ...(extent(data, 0) ?? []).slice(0, 1)] });
  return data;
}

function unused<T extends Look>(choices: readonly T[], taken: ReadonlySet<Look>): T | undefined {
  if (choices.length <= LONGEST_PALETTE) return choices.find((look) => !taken.has(look));
  const places = [...choices.keys()].filter((place) => taken.has(choices[place]));
  // Reflections beyond the ends make each end the middle of a gap.
  const last = choices.length - 1;
  const marks = [-(places[0] ?? 0), ...places, 2 * last - (places.at(-1) ?? 0)];
  const gaps = marks.slice(1).map((mark, index) => mark - marks[index]);
  const widest = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b)));
  const look = choices[(marks[widest] + marks[widest + 1]) >> 1];
  return taken.has(look) ? undefined : look;
}

/** The looks that the categories of the data called `name` had in earlier graphs. */
export function earlierLooks(context: Context, name: string, { levels }: CategoryColumn) {
  const { key, kept } = recall(context, `categories of ${name}`);
  const pairs = kept?.looks ?? [];
  const byLevel = new Map(pairs.map(([level, look]) => [levelKey(level), look]));
  const lookOf = (code: number) => byLevel.get(levelKey(levels[code]));

  /**
   * `fresh` has a look for each of `codes`, out of `choices`. Instead, known categories keep theirs.
   * New ones take an unused look, or failing that one whose category has gone.
   */
  function keep<T extends Look>(codes: readonly number[], fresh: T[], choices: readonly T[]): T[] {
    const offered = new Set<Look | undefined>(choices);
    const known = codes.map((code) =>
      offered.has(lookOf(code)) ? (lookOf(code) as T) : undefined,
    );
    const present = new Set<Look>(known.filter((look) => look !== undefined));
    const ever = new Set(byLevel.values());
    const choose = (old: T | undefined, index: number): T => {
      const look = old ?? unused(choices, ever) ?? unused(choices, present) ?? fresh[index];
      present.add(look);
      ever.add(look);
      return look;
    };
    const looks = present.size > 0 ? known.map(choose) : fresh;
    if (!context.onScale) return looks;
    const inUse = new Set<Look>(looks);
    const now = codes.map((code, index) => [levels[code], looks[index]] as const);
    context.onScale({ key, looks: [...pairs.filter(([, look]) => !inUse.has(look)), ...now] });
    return looks;
  }

  return { has: (code: number) => lookOf(code) !== undefined, keep };
}
