import { clamp } from '../numbers.js';
import type { OpenRange, Range } from './descriptors.js';
import { fractionOf } from '../magnitude.js';

/** The span of data values that a scale covers. */
export interface Domain {
  readonly low: number;
  readonly high: number;
  readonly log: boolean;
  /** Where `value` lies, from 0 to 1; NaN if the span is empty and so says nothing about it. */
  place(value: number): number;
  /** The inverse of `place`, for a scale so uneven that ticks must be sought by their place. */
  valueAt?(share: number): number;
}

/** The smallest and largest finite values above `floor`; undefined where there are none. */
export function extent(values: Float64Array, floor = -Infinity): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(value > floor && value < Infinity)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

/** Puts `fill` in place of the values that have no logarithm. */
export function filled(values: Float64Array, fill?: number): Float64Array {
  return fill === undefined ? values : values.map((value) => (value > 0 ? value : fill));
}

/** Which of `count` bands a share falls in. Only 1 itself reaches the last. NaN stays NaN. */
export function bandAt(share: number, count: number): number {
  return Math.floor(clamp(share, 0, 1) * (count - 1));
}

const OPEN: OpenRange = [null, null];

/** An open end reaches as far as the data, and never passes the other end. */
export function close([low, high]: OpenRange, found: Range | undefined): Range {
  const [least, most] = found ?? [low ?? high ?? 0, low ?? high ?? 0];
  return [low ?? Math.min(least, high ?? least), high ?? Math.max(most, low ?? most)];
}

/** Where `value` lies from `low` to `high`, clamped; NaN if they are equal. */
export function shareOf(value: number, low: number, high: number): number {
  return low === high ? NaN : clamp(fractionOf(value, low, high), 0, 1);
}

export function linearDomain(values: Float64Array, given = OPEN): Domain {
  const [low, high] = close(given, extent(values));
  return { low, high, log: false, place: (value) => shareOf(value, low, high) };
}

export function logDomain(values: Float64Array, given = OPEN): Domain {
  const positive = extent(values, 0);
  const [first, last] = close(given, positive);
  const usable = (end: number, other: number) => {
    if (end > 0) return end;
    return other > 1 ? 1 : (positive?.[0] ?? (other > 0 ? other : 1));
  };
  const [low, high] = [usable(first, last), usable(last, first)];
  const [start, span] = [Math.log(low), Math.log(high) - Math.log(low)];
  const place = (value: number) => {
    if (value <= 0) return low > high ? 1 : 0;
    return low === high ? NaN : clamp((Math.log(value) - start) / span, 0, 1);
  };
  return { low, high, log: true, place };
}

/** For data of which a scale can say nothing. */
export const EMPTY_DOMAIN: Domain = { low: 1, high: 1, log: false, place: () => NaN };
