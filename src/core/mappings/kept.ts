/** What a mapping keeps from the graphs that it was applied to before. */
import { levelKey, type CategoryColumn, type Level } from '../data/column.js';
import type { Context } from './context.js';
import type { Range } from './descriptors.js';
import { extent } from './domain.js';
import type { Data } from './field.js';
import { inheritedLooks, memberLooks } from './members.js';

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

const SIZES = 'sizes';

/** Keeps the pixels that automatic sizes span, which would otherwise follow the graph's size. */
export function keepSizes(range: Range): KeptScale {
  return { key: SIZES, span: range };
}

export function keptSizes(kept: readonly KeptScale[] = []): Range | undefined {
  const span = kept.find(({ key }) => key === SIZES)?.span;
  return span?.length === 2 ? [span[0], span[1]] : undefined;
}

/** The range that the data called `name` had in an earlier graph. */
export function keptSpan(context: Context, name: string): readonly number[] | undefined {
  return recall(context, `range of ${name}`).kept?.span;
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

/** The looks that the categories of some data had in earlier graphs. */
export function earlierLooks(context: Context, { name, groups }: Data, column: CategoryColumn) {
  const { graph } = context;
  const { levels } = column;
  const { key, kept } = recall(context, `categories of ${name}`);
  const members = recall(context, `members of ${name}`);
  const inherited = members.kept?.looks && inheritedLooks(graph, column.codes, members.kept.looks);
  const pairs = members.kept?.looks ?? kept?.looks ?? [];
  const byLevel = new Map(pairs.map(([level, look]) => [levelKey(level), look]));
  const lookOf = (code: number) =>
    inherited ? inherited.get(code) : byLevel.get(levelKey(levels[code]));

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
    if (groups) {
      const byCode = new Map(codes.map((code, index) => [code, looks[index]]));
      context.onScale({ key: members.key, looks: memberLooks(graph, column.codes, byCode) });
      return looks;
    }
    const inUse = new Set<Look>(looks);
    const now = codes.map((code, index) => [levels[code], looks[index]] as const);
    context.onScale({ key, looks: [...pairs.filter(([, look]) => !inUse.has(look)), ...now] });
    return looks;
  }

  return { has: (code: number) => lookOf(code) !== undefined, keep };
}
