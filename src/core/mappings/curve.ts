import { bisectRight } from 'd3-array';
import { GraphinkError, quote } from '../errors.js';

/** A function's `values` at the ascending points `at`, joined by straight lines. */
export interface Table {
  readonly at: Float64Array;
  readonly values: Float64Array;
}

/**
 * A user's function of one number. Code cannot cross the comm or be stored, so the kernel first
 * sends a function as `pending`, learns where it is needed, and then sends a table.
 */
export type Curve = ((value: number) => number) | Table | { readonly pending: number };

/** The kernel must tabulate its function number `id` at the points `at`. */
export class PendingCurve extends Error {
  constructor(
    readonly id: number,
    readonly at: Float64Array,
  ) {
    super('A function of this mapping was never tabulated.');
  }
}

function distinctAscending(points: Float64Array): Float64Array {
  const sorted = points.filter(Number.isFinite).sort();
  return sorted.filter((point, index) => index === 0 || point !== sorted[index - 1]);
}

function interpolate({ at, values }: Table, point: number): number {
  const next = bisectRight(at, point);
  if (next === 0 || next === at.length || at[next - 1] === point) {
    return values[Math.max(0, next - 1)] ?? NaN;
  }
  const share = (point - at[next - 1]) / (at[next] - at[next - 1]);
  return values[next - 1] + share * (values[next] - values[next - 1]);
}

/** The curve's value at each point. NaN stays NaN, and is never shown to the function. */
export function applyCurve(curve: Curve, points: Float64Array): Float64Array {
  if (typeof curve !== 'function' && 'pending' in curve) {
    throw new PendingCurve(curve.pending, distinctAscending(points));
  }
  return points.map((point) => {
    if (Number.isNaN(point)) return NaN;
    const value: unknown = typeof curve === 'function' ? curve(point) : interpolate(curve, point);
    if (typeof value === 'number') return value;
    throw new GraphinkError(`the function gave ${quote(value)} for ${point}, not a number.`);
  });
}
