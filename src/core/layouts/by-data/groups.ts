import { sortedByRank } from '../../arrays.js';
import { asCategories, valueAt, type Column, type Level, type Scalar } from '../../data/column.js';
import { formatValue } from '../../data/describe.js';
import { compareCodePoints } from '../../data/order.js';
import type { Group } from '../layout.js';

function familyOf(level: Level | null): number {
  if (level === null) return 3;
  if (typeof level === 'object') return 2;
  return typeof level === 'string' ? 1 : 0;
}

function compareTuples(a: readonly (Scalar | null)[], b: readonly (Scalar | null)[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = compareLevels(a[at], b[at]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Numbers, then text, then tuples. */
function compareLevels(a: Level | null, b: Level | null): number {
  if (familyOf(a) !== familyOf(b)) return familyOf(a) - familyOf(b);
  if (a === null || b === null) return 0;
  if (typeof a === 'object' && typeof b === 'object') return compareTuples(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareCodePoints(a, b);
  return Number(a) - Number(b) || 0;
}

/** Each element's place among the column's distinct values. Missing values come last. */
export function ranksOf(column: Column): Uint32Array {
  const { codes, levels, ordered } = asCategories(column);
  const ascending = levels.map((_, code) => code);
  if (!ordered) ascending.sort((a, b) => compareLevels(levels[a], levels[b]));
  const rankOfCode = new Uint32Array(levels.length);
  ascending.forEach((code, rank) => (rankOfCode[code] = rank));
  return new Uint32Array(codes.length).map((_, at) => rankOfCode[codes[at]] ?? levels.length);
}

function nameAt(column: Column, node: number): string {
  return valueAt(column, node) === null ? 'no value' : formatValue(column, node);
}

/** One group for each value, ascending. Within a group, `nodes` keep their order. */
export function groupsOf(column: Column, nodes: Uint32Array): Group[] {
  const ranks = ranksOf(column);
  const sorted = sortedByRank(nodes, ranks);
  const groups: Group[] = [];
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && ranks[sorted[end]] === ranks[sorted[start]]) continue;
    groups.push({ name: nameAt(column, sorted[start]), nodes: sorted.subarray(start, end) });
    start = end;
  }
  return groups;
}
