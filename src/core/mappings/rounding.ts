/** Numbers that differ only by rounding, as 0.3 and 0.1 + 0.2 do, are one value to a reader. */
import type { Column } from '../data/column.js';

/** The error of a sum of some hundreds of terms, relative to the result. */
const ROUNDING = 2 ** -45;

/** Whether `part` is lost in the rounding of numbers as large as `whole`. */
export function isNegligible(part: number, whole: number): boolean {
  return Math.abs(part) <= ROUNDING * Math.abs(whole);
}

/** Integers that a double holds exactly were never rounded. */
export function areAlike(a: number, b: number): boolean {
  if (a === b) return true;
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return false;
  return isNegligible(a - b, Math.min(Math.abs(a), Math.abs(b)));
}

/** Of two numbers that are alike, the one that is shorter to write. */
export function rounder(a: number, b: number): number {
  return String(b).length < String(a).length ? b : a;
}

/** `column`, with one number in place of each set that are alike. */
export function withoutRounding(column: Column): Column {
  if (column.type !== 'number') return column;
  const sorted = Float64Array.from(new Set(column.values)).sort();
  const merged = new Map<number, number>();
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && areAlike(sorted[start], sorted[end])) end++;
    if (end === start + 1) continue;
    const alike = sorted.subarray(start, end);
    const roundest = alike.reduce(rounder);
    for (const value of alike) merged.set(value, roundest);
  }
  if (merged.size === 0) return column;
  return { ...column, values: column.values.map((value) => merged.get(value) ?? value) };
}
