import type { Outcome } from './context.js';
import type { Guide } from './guide.js';
import { rampFor } from './ramp.js';
import { at } from './series.js';

/** What `Guide.rowOf` gives for an element that no entry stands for. */
export const NO_ROW = -1;
/** An element that is on the guide's ramp, or is a blend of its entries. */
export const ON_SCALE = -2;

/** Where a guide does not say which entry stands for an element, the element's value tells. */
function rowsByValue({ entries, ramp }: Guide, outcome: Outcome) {
  const values = entries.map(({ value }) => value);
  const firstRows = new Map(values.map((value, row) => [value, row] as const).reverse());
  return (element: number): number => {
    const value = at(outcome, element);
    if (outcome.missing?.[element]) return values.lastIndexOf(value);
    return ramp ? ON_SCALE : (firstRows.get(value) ?? ON_SCALE);
  };
}

/**
 * The guides of a nested mapping, for `count` elements of the mapping around it. `originOf` gives
 * the element whose value each one took, or -1. What no element has any more is left out.
 */
export function recount(
  outcome: Outcome,
  count: number,
  originOf: (element: number) => number,
): Guide[] {
  return outcome.guides.flatMap((guide) => {
    const innerRow = guide.rowOf ?? rowsByValue(guide, outcome);
    const rows = new Int32Array(count);
    const counts = new Uint32Array(guide.entries.length);
    for (let element = 0; element < count; element++) {
      const origin = originOf(element);
      rows[element] = origin < 0 ? NO_ROW : innerRow(origin);
      if (rows[element] >= 0) counts[rows[element]]++;
    }
    // An entry with no count is a key to the scale, and stands for no elements in particular.
    const isUsed = rows.includes(ON_SCALE);
    const isKey = (row: number) => guide.entries[row].count === undefined && isUsed;
    const kept = [...counts.keys()].filter((row) => counts[row] > 0 || isKey(row));
    const ramp = isUsed && guide.ramp ? rampFor(guide.ramp, count, originOf) : undefined;
    if (kept.length === 0 && !ramp && !guide.remark) return [];

    const entries = kept.map((row) =>
      isKey(row) ? guide.entries[row] : { ...guide.entries[row], count: counts[row] },
    );
    const renumbered = new Map(kept.map((row, index) => [row, index]));
    const rowOf = (element: number) => renumbered.get(rows[element]) ?? rows[element];
    return [{ ...guide, ramp, entries, rowOf }];
  });
}

/** One guide with the entries of both, which must stand for different elements. */
export function joinGuides(first: Guide, second: Guide): Guide {
  const rowOf = (element: number) => {
    const row = second.rowOf?.(element) ?? NO_ROW;
    return row >= 0 ? first.entries.length + row : (first.rowOf?.(element) ?? NO_ROW);
  };
  return { ...first, entries: [...first.entries, ...second.entries], rowOf };
}

/** A guide with no title and one entry, for the elements that `has` picks, if they share a value. */
export function soleEntry(
  label: string,
  values: Float64Array,
  has: (element: number) => boolean,
): Guide[] {
  let [value, count] = [NaN, 0];
  for (let element = 0; element < values.length; element++) {
    if (!has(element)) continue;
    if (count++ > 0 && values[element] !== value) return [];
    value = values[element];
  }
  const rowOf = (element: number) => (has(element) ? 0 : NO_ROW);
  return count > 0 ? [{ title: '', entries: [{ label, value, count }], rowOf }] : [];
}

/** Puts the user's own heading, if any, on the first guide. */
export function withTitle(guides: readonly Guide[], title?: string): Guide[] {
  return guides.map((guide, index) => (index > 0 || title == null ? guide : { ...guide, title }));
}
