/**
 * NumPy's 13 ways to estimate a quantile. The arithmetic follows NumPy's step by step, since a
 * last digit decides whether a value lies strictly outside.
 */
import { roundToEven } from '../color/rgba.js';
import { clamp } from '../numbers.js';

/** The zero-based rank, among `n` sorted values, of the quantile `p`. A fraction interpolates. */
type Rank = (n: number, p: number) => number;

/** Hyndman and Fan's continuous methods, by their two plotting constants. */
function continuous(alpha: number, beta: number): Rank {
  return (n, p) => n * p + (alpha + p * (1 - alpha - beta)) - 1;
}

const RANKS = {
  linear: (n, p) => (n - 1) * p,
  lower: (n, p) => Math.floor((n - 1) * p),
  higher: (n, p) => Math.ceil((n - 1) * p),
  nearest: (n, p) => roundToEven((n - 1) * p),
  midpoint: (n, p) => (Math.floor((n - 1) * p) + Math.ceil((n - 1) * p)) / 2,
  inverted_cdf: (n, p) => Math.ceil(n * p) - 1,
  averaged_inverted_cdf: (n, p) => (Math.ceil(n * p) - 1 + Math.floor(n * p)) / 2,
  closest_observation: (n, p) => roundToEven(n * p) - 1,
  interpolated_inverted_cdf: continuous(0, 1),
  hazen: continuous(1 / 2, 1 / 2),
  weibull: continuous(0, 0),
  median_unbiased: continuous(1 / 3, 1 / 3),
  normal_unbiased: continuous(3 / 8, 3 / 8),
} satisfies Record<string, Rank>;

export type Method = keyof typeof RANKS;
export const METHODS = Object.keys(RANKS) as Method[];

/** The percentiles, each from 0 to 100, of the values that are not NaN. With none, they are NaN. */
export function percentilesOf(values: Float64Array, percents: readonly number[], method: Method) {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const last = sorted.length - 1;
  return percents.map((percent) => {
    if (last < 0) return NaN;
    const rank = clamp(RANKS[method](sorted.length, percent / 100), 0, last);
    const [low, high, share] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)], rank % 1];
    if (low === high) return low;
    if (!Number.isFinite(high - low)) return Number.isFinite(low) ? high : low;
    return share < 0.5 ? low + (high - low) * share : high - (high - low) * (1 - share);
  });
}
