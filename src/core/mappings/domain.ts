import type { Range } from './descriptors.js';

/** The span of data values that a scale covers. */
export interface Domain {
  readonly low: number;
  readonly high: number;
  readonly log: boolean;
  /** Where `value` lies, from 0 to 1; NaN if the span is empty and so says nothing about it. */
  place(value: number): number;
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

function clamp(share: number): number {
  return Math.min(1, Math.max(0, share));
}

export function linearDomain(values: Float64Array, given?: Range): Domain {
  const [low, high] = given ?? extent(values) ?? [0, 0];
  // Halves cannot overflow.
  const place = (value: number) =>
    low === high ? NaN : clamp((value / 2 - low / 2) / (high / 2 - low / 2));
  return { low, high, log: false, place };
}

export function logDomain(values: Float64Array, given?: Range): Domain {
  const positive = extent(values, 0);
  if (!positive) return { low: 1, high: 1, log: true, place: () => NaN };
  const [first, last] = given ?? positive;
  const usable = (end: number, other: number) => {
    if (end > 0) return end;
    return other > 1 ? 1 : positive[0];
  };
  const [low, high] = [usable(first, last), usable(last, first)];
  const [start, span] = [Math.log(low), Math.log(high) - Math.log(low)];
  const place = (value: number) => {
    if (value <= 0) return low > high ? 1 : 0;
    return low === high ? NaN : clamp((Math.log(value) - start) / span);
  };
  return { low, high, log: true, place };
}
