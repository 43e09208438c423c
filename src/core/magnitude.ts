/** Arithmetic on numbers near the ends of what a double holds. */
import { clamp } from './numbers.js';

/** Between this and its inverse, sums and squares neither overflow nor vanish. */
const ORDINARY = 1e100;
/** Dividing by a power of two loses no digit. */
const STEP = 2 ** 64;

/** The largest magnitude among the finite `values`, or 0. */
export function magnitudeOf(values: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    if (size > largest && size < Infinity) largest = size;
  }
  return largest;
}

/** What to divide `values` by, to make them safe to compute with. It is 1 for all ordinary data. */
export function unitFor(values: ArrayLike<number>): number {
  const largest = magnitudeOf(values);
  if (largest === 0 || (largest < ORDINARY && largest > 1 / ORDINARY)) return 1;
  let unit = 1;
  while (largest / unit > STEP) unit *= STEP;
  while (largest / unit < 1 / STEP) unit /= STEP;
  return unit;
}

/** `values` in a unit that is safe to compute with, where only their ratios count. */
export function inSafeUnit(values: Float64Array): Float64Array {
  const unit = unitFor(values);
  return unit === 1 ? values : values.map((value) => value / unit);
}

/** The largest finite number in place of one that overflowed. */
export function saturated(value: number): number {
  return clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** Where `value` lies from `low` to `high`, as 0 to 1, even if their difference overflows. */
export function fractionOf(value: number, low: number, high: number): number {
  const part = value - low;
  const whole = high - low;
  if (Number.isFinite(part) && Number.isFinite(whole)) return part / whole;
  return (value / 2 - low / 2) / (high / 2 - low / 2);
}
