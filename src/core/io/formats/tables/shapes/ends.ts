/** Which two columns of an edge table hold the ends. Each pair is scored by names and values. */
import { extent, greatest } from 'd3-array';
import { GraphinkError, quote } from '../../../../errors.js';
import { ARROWS } from '../dialect.js';
import {
  areDefaultNames,
  chosenColumn,
  isCorner,
  isDescriptive,
  namedPairs,
  namesQuantity,
  type Endpoints,
  type NamedPair,
} from '../roles.js';
import { countShared, isNumeric, profile, shareOf, type Profile, type Sample } from '../sample.js';
import type { EdgeList, Finding, Stated } from './shape.js';

/** Further columns are tried only if their names make a pair. */
const MOST_TRIED = 16;
/** A rival within this much of the best score makes a close call. */
const CLOSE = 1;
/** By the rank of a pair of names. The first two are beyond what values usually make up for. */
const NAME_SCORES = [9, 8, 3, 2.5, 2];
const KIND_SCORES = { text: 1, integer: 0, empty: -2, fraction: -4, flag: -4, date: -5 };
const RELATION = /^(?:knows|likes|loves|follows|cites|p[pd]|(?:is|has)_\w+|\w+_(?:of|to|with|in))$/;

interface Scored extends Endpoints {
  readonly score: number;
  readonly isNamed: boolean;
}

/** The headings that a person chose, as opposed to none or a program's. */
export function ownHeader({ header }: Sample): readonly string[] | undefined {
  if (!header || areDefaultNames(header)) return undefined;
  return isCorner(header[0]) && areDefaultNames(header.slice(1)) ? undefined : header;
}

/** The first column that is not the row numbers which pandas and R write. */
function firstColumn({ header, names }: Sample): number {
  return Number(header !== undefined && names.length > 2 && /^(?:|Unnamed: 0)$/.test(header[0]));
}

/** A few values that keep coming back, as kinds and ratings do. A sorted column has runs instead. */
function isCategory({ cells, distinct }: Profile): boolean {
  const runs = cells.filter((cell, row) => cell !== cells[row - 1]).length;
  return distinct.size <= Math.min(10, cells.length / 3) && runs > distinct.size;
}

function isRelation({ distinct }: Profile): boolean {
  const values = [...distinct];
  return shareOf(values, (value) => RELATION.test(value) || isArrow(value)) >= 0.5;
}

function isArrow(value: string): boolean {
  return value === '--' || ARROWS.has(value);
}

/** How much a column, taken alone, looks like ids. */
function columnScore(sample: Sample, column: number): number {
  const values = profile(sample, column);
  const { kind, cells, distinct, filled } = values;
  const name = ownHeader(sample)?.[column];
  const isMeasure = name !== undefined && kind !== 'text' && namesQuantity(name);
  const isDescribed = column < firstColumn(sample) || (name !== undefined && isDescriptive(name));
  const named = isMeasure || isDescribed ? -3 : 0;
  if (cells.length === 0) return named;
  const isBinary = name !== undefined && [...distinct].every((value) => /^[01]$/.test(value));
  const isConstant = kind === 'text' && column > 0 && filled > 1 && distinct.size === 1;
  const isKind = isBinary || isConstant || isCategory(values);
  const relation = isRelation(values) ? -5 : 0;
  return (
    KIND_SCORES[kind] + named + relation - 1.5 * Number(isKind) - 2 * (1 - filled / cells.length)
  );
}

/** How much two columns look like draws from one set of ids. */
function sharingScore(one: Profile, other: Profile): number {
  if (one.kind !== other.kind || one.kind === 'empty') return 0;
  if (shareOf(one.cells, (cell, row) => cell === other.cells[row]) > 0.8) return -1;
  const shared = countShared(one.distinct, other.distinct);
  const share = shared / Math.min(one.distinct.size, other.distinct.size);
  if (one.kind === 'text') return shared > 0 ? 2 + 1.5 * share : 0.5;
  // Small numbers coincide by chance, so sharing says less. Times dwarf the ids beside them.
  const [[low = 0], [, high = 0]] = [extent(one.distinct, Number), extent(other.distinct, Number)];
  return low > 1e4 && low > 10 * high ? -2 : 0.5 + share;
}

/** Whether `coarse` only repeats something about the nodes in `fine`, such as their cities. */
function describes(sample: Sample, coarse: Endpoints, fine: Endpoints): boolean {
  const both = ({ source, target }: Endpoints) =>
    [source, target].flatMap((column) => profile(sample, column).cells);
  const [nodes, values] = [both(fine), both(coarse)];
  const valueOf = new Map(nodes.map((node, at) => [node, values[at]]));
  return nodes.every((node, at) => valueOf.get(node) === values[at]);
}

function countIds(sample: Sample, { source, target }: Endpoints): number {
  return new Set([...profile(sample, source).distinct, ...profile(sample, target).distinct]).size;
}

function nameScore(sample: Sample, pair: NamedPair, all: readonly NamedPair[]): number {
  const [from, to] = [profile(sample, pair.source), profile(sample, pair.target)];
  const isRising = isNumeric(from) && from.cells.every((cell, row) => +cell <= +to.cells[row]);
  if (isRising && /^start$/i.test(sample.names[pair.source])) return 0;
  const count = countIds(sample, pair);
  const isFiner = (other: NamedPair) =>
    countIds(sample, other) > count &&
    countIds(sample, other) < 1.6 * sample.rows.length &&
    describes(sample, pair, other);
  return pair.rank > 1 && all.some(isFiner) ? -2 : NAME_SCORES[Math.min(pair.rank, 4)];
}

/** Ends usually come first, and nearly always where no names could say otherwise. */
function placeScore(sample: Sample, { source, target }: Endpoints): number {
  const [left, right] = [Math.min(source, target), Math.max(source, target)];
  const score = (right - left === 1 ? 0.25 : 0) - 0.02 * (left + right);
  if (left !== firstColumn(sample) || right !== left + 1) return score;
  if (ownHeader(sample)) return score + 0.5;
  return score + (isNumeric(profile(sample, left)) ? 2.5 : 1.25);
}

function scorePairs(sample: Sample, source?: number, target?: number): Scored[] {
  const named = namedPairs(ownHeader(sample) ?? [])
    .filter(({ isSeries }) => !isSeries)
    .slice(0, MOST_TRIED);
  const columns = [...sample.names.slice(0, MOST_TRIED).keys()];
  const scores: number[] = [];
  const alone = (column: number) => (scores[column] ??= columnScore(sample, column));
  const isFree = source === undefined && target === undefined;
  const turned = isFree ? [] : named.map((p) => ({ source: p.target, target: p.source }));
  const others = (source === undefined ? columns : [source]).flatMap((from) =>
    (target === undefined ? columns : [target]).map((to) => ({ source: from, target: to })),
  );
  const key = (pair: Endpoints) => `${[pair.source, pair.target].sort()}`;
  const names = new Map(named.toReversed().map((pair) => [key(pair), pair]));
  const fitting = [...named, ...turned, ...others].filter(
    (p) =>
      p.source !== p.target &&
      p.source === (source ?? p.source) &&
      p.target === (target ?? p.target),
  );
  const seen = new Set<string>();
  return fitting
    .filter((pair) => !seen.has(key(pair)) && seen.add(key(pair)))
    .map((pair) => {
      const name = names.get(key(pair));
      const score =
        alone(pair.source) +
        alone(pair.target) +
        sharingScore(profile(sample, pair.source), profile(sample, pair.target)) +
        placeScore(sample, pair) +
        (name ? nameScore(sample, name, named) : 0);
      // "source" and "target" mean what they say, whatever they hold.
      const isCertain = name?.rank === 0 && !/^from$/i.test(sample.names[name.source]);
      const total = isCertain ? 100 - named.indexOf(name) * CLOSE * 2 : score;
      return { source: pair.source, target: pair.target, score: total, isNamed: Boolean(name) };
    });
}

/** A table that lacks one end must not have its weights drawn as nodes. */
function refuseWeights(sample: Sample, end: number, partner: number): void {
  const [values, others] = [profile(sample, end), profile(sample, partner)];
  const name = ownHeader(sample)?.[end];
  const isNamedSo =
    name !== undefined && isNumeric(values) && namesQuantity(name) && !/id$/i.test(name);
  const isMeasured = values.kind === 'fraction' && others.kind !== 'fraction';
  if (!isNamedSo && !(isMeasured && countShared(values.distinct, others.distinct) === 0)) return;
  throw new GraphinkError(
    `edges need two columns of nodes, but ${quote(sample.names[end])} looks like weights. Choose` +
      ' the columns with `source` and `target`, or set `format` to "nodelist".',
  );
}

/** With no names, the third column is a weight, and one between the ends is a relation. */
function unnamedRoles(sample: Sample, { source, target }: Endpoints): Partial<EdgeList> {
  const first = firstColumn(sample);
  const column = [first + 2, first + 1].find((at) => at !== source && at !== target);
  if (column === undefined || column >= sample.names.length) return {};
  const values = profile(sample, column);
  const isWeight = values.cells.some(
    (cell) => cell !== '' && !Number.isNaN(+cell.replace(',', '.')),
  );
  if (isWeight) return { renamed: { column, name: 'weight' } };
  if (column !== first + 1) return {};
  const directed = [...values.distinct].every((value) => ARROWS.get(value));
  return {
    renamed: { column, name: 'relation' },
    ...(directed && values.filled > 0 && { directed }),
  };
}

export function findEnds(sample: Sample, stated: Stated): Finding<EdgeList> {
  const { names, header } = sample;
  const given = (['source', 'target'] as const).map((end) => chosenColumn(names, end, stated[end]));
  if (names.length < 2) {
    throw new GraphinkError(`edges need two columns, but this table has ${names.length}.`);
  }
  if (given[0] !== undefined && given[0] === given[1]) {
    throw new GraphinkError(`\`source\` and \`target\` are both ${quote(names[given[0]])}.`);
  }
  const pairs = scorePairs(sample, ...given);
  const best = greatest(pairs, ({ score }) => score) ?? pairs[0];
  const { source, target } = best;
  if (!best.isNamed && given[1] === undefined) refuseWeights(sample, target, source);
  if (!best.isNamed && given[0] === undefined) refuseWeights(sample, source, target);
  // Someone who chooses among a program's names may use the others too.
  const keepsNames = ownHeader(sample) ?? (header && (given[0] ?? given[1]) !== undefined);
  const roles = keepsNames ? {} : unnamedRoles(sample, best);
  const shape = { ...roles, kind: 'edgelist', source, target } as const;
  const isRival = (pair: Scored) =>
    pair !== best &&
    pair.score > best.score - CLOSE &&
    !(pair.isNamed && best.isNamed && sample.rows.length > 0 && describes(sample, pair, best));
  const isOdd = [source, target].some(
    (end, at) => given[at] === undefined && isDescriptive(names[end]),
  );
  const isMeasure = (end: number, at: number) =>
    given[at] === undefined && KIND_SCORES[profile(sample, end).kind] < KIND_SCORES.empty;
  const isUnlikely = isOdd || (!best.isNamed && [source, target].some(isMeasure));
  if (!pairs.some(isRival) && !(isUnlikely && names.length > 2)) return { shape };
  const warning =
    `edges are taken to run from ${quote(names[source])} to ${quote(names[target])}.` +
    ' Choose the columns with `source` and `target`.';
  return { shape, warning };
}
