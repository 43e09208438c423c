import { bisectRight } from 'd3-array';
import { clamp } from '../numbers.js';
import type { OpenRange } from './descriptors.js';
import { linearDomain, type Domain } from './domain.js';
import { unitFor } from '../magnitude.js';

interface Equalising {
  /** How many colours share the data equally. */
  readonly colors: number;
  /** How finely the data is counted. */
  readonly bins?: number;
  /** Keeps data with few distinct values to the upper colours, where it shows better. */
  readonly rescaleDiscreteLevels?: boolean;
}

const DEFAULT_BINS = 65_536;
/** Keeps a value just under an edge from being rounded onto it. */
const ALMOST_ONE = 1 - 1e-6;

/** The centres of the occupied bins and their running totals. Finite outliers join the end bins. */
function histogram(values: Float64Array, low: number, high: number, bins: number) {
  const width = (high - low) / bins;
  const edge = (index: number) => low + width * index;
  const counts = new Uint32Array(bins);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!Number.isFinite(value)) continue;
    // The division may be off by one; the edges themselves decide.
    let bin = Math.floor((value - low) / width);
    if (value <= edge(bin)) bin--;
    else if (value > edge(bin + 1)) bin++;
    counts[clamp(bin, 0, bins - 1)]++;
  }
  const centres: number[] = [];
  const totals: number[] = [];
  counts.forEach((count, bin) => {
    if (count === 0) return;
    centres.push((edge(bin) + edge(bin + 1)) / 2);
    totals.push(count + (totals.at(-1) ?? 0));
  });
  return { centres, totals };
}

/** The ascending edges of the colours; undefined if the data is too uniform to equalise. */
function equalEdges(values: Float64Array, low: number, high: number, options: Equalising) {
  const { colors, bins = DEFAULT_BINS, rescaleDiscreteLevels } = options;
  const { centres, totals } = histogram(values, low, high, bins);
  const last = centres.length - 1;
  if (last < 1) return undefined;
  const shares = [-1, ...totals.map((total) => (total - totals[0]) / (totals[last] - totals[0]))];
  const data = [2 * centres[0] - centres[last], ...centres];
  const start = rescaleDiscreteLevels ? Math.min(0, (centres.length - 100) / 196) : 0;
  const edges = new Float64Array(colors + 1).map((_, index) => {
    const share = start + ((1 - start) / colors) * index;
    const left = Math.min(last, bisectRight(shares, share) - 1);
    const slope = (data[left + 1] - data[left]) / (shares[left + 1] - shares[left]);
    return data[left] + slope * (share - shares[left]);
  });
  edges[Math.max(0, bisectRight(edges, low) - 1)] = low;
  edges[colors] = high;
  return edges;
}

/** A scale on which each colour holds about as many of `values` as any other. */
export function equalisedDomain(
  values: Float64Array,
  given: OpenRange | undefined,
  options: Equalising,
): Domain {
  const linear = linearDomain(values, given);
  if (linear.low === linear.high) return linear;
  const sign = Math.sign(linear.high - linear.low);
  const unit = sign * unitFor([linear.low, linear.high]);
  const [low, high] = [linear.low / unit, linear.high / unit];
  const ascending = unit === 1 ? values : values.map((value) => value / unit);
  const edges = equalEdges(ascending, low, high, options);
  if (!edges) return linear;

  const { colors } = options;
  const place = (datum: number) => {
    const value = datum / unit;
    if (value < low) return 0;
    if (value >= high) return 1;
    const bin = bisectRight(edges, value) - 1;
    const within = (value - edges[bin]) / (edges[bin + 1] - edges[bin]);
    return (bin + Math.min(ALMOST_ONE, within)) / colors;
  };
  const valueAt = (share: number) => {
    const bin = clamp(Math.floor(share * colors), 0, colors - 1);
    const value = edges[bin] + (share * colors - bin) * (edges[bin + 1] - edges[bin]);
    return unit * clamp(value, low, high);
  };
  return { ...linear, place, valueAt };
}
