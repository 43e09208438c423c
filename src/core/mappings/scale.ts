import { joined } from '../arrays.js';
import { countUpTo, refuse } from '../checks.js';
import { GraphinkError, oneOf, quote, within } from '../errors.js';
import { centredDomain } from './center.js';
import type { Context } from './context.js';
import { applyCurve, type Curve } from './curve.js';
import type { OpenRange, Pooled, Sequential } from './descriptors.js';
import { EMPTY_DOMAIN, extent, linearDomain, logDomain, shareOf, type Domain } from './domain.js';
import { equalisedDomain } from './eqhist.js';
import { numbersOf, readField } from './field.js';
import { areAlike, rounder } from './rounding.js';

const MOST_BINS = 2 ** 24;

/** The curve of each named scale. The uneven ones are uneven in their domain instead. */
const CURVES = {
  lin: undefined,
  log: undefined,
  sqrt: Math.sqrt,
  exp: (share: number) => Math.expm1(share) / Math.expm1(1),
  eqhist: undefined,
};

function checkOpenRange(range: unknown): OpenRange {
  const isEnd = (end: unknown) => end === null || Number.isFinite(end);
  if (Array.isArray(range) && range.length === 2 && range.every(isEnd)) return [range[0], range[1]];
  refuse('inRange', 'two finite numbers', range);
}

export function checkBins(bins: unknown): number | undefined {
  return countUpTo(MOST_BINS)('bins', bins);
}

function readPooled(pooled: Pooled, context: Context): Float64Array {
  if (typeof pooled === 'object' && 'rows' in pooled) {
    const numbers = readPooled(pooled.field, context);
    return Float64Array.from(pooled.rows, (row) => {
      if (numbers[row] !== undefined) return numbers[row];
      throw new GraphinkError(`there is no row ${quote(row)} among ${numbers.length}.`);
    });
  }
  const isInline = typeof pooled === 'object' && 'column' in pooled;
  return numbersOf(isInline ? { name: '', ...pooled } : readField(context, context.target, pooled));
}

/** The empty range of data that varies only by rounding. Mappers keep their own libraries' rules. */
function singleValue({ binned, banded, scale }: Sequential, values: Float64Array) {
  const found = binned || banded ? undefined : extent(values, scale === 'log' ? 0 : -Infinity);
  if (!found || found[0] === found[1] || !areAlike(...found)) return undefined;
  const value = rounder(...found);
  return [value, value] as const;
}

/** The span that the scale covers, for `numbers` and an output with this many `levels`. */
export function fitDomain(
  mapping: Sequential,
  numbers: Float64Array,
  levels: number,
  context: Context,
): Domain {
  const { scale, pool, bins, rescaleDiscreteLevels, binned, transform } = mapping;
  const values = pool?.length
    ? within('`domain`', () =>
        joined(
          Float64Array,
          pool.map((pooled) => readPooled(pooled, context)),
        ),
      )
    : numbers;
  const inRange = mapping.inRange ? checkOpenRange(mapping.inRange) : undefined;
  if (mapping.center !== undefined) return centredDomain(mapping, values, inRange);
  const given = inRange ?? singleValue(mapping, values);
  if (scale !== 'log' && scale !== 'eqhist') return linearDomain(values, given);
  if (transform) throw new GraphinkError(`\`transform\` cannot go with the scale "${scale}".`);
  if (scale === 'log') return binned || extent(values, 0) ? logDomain(values, given) : EMPTY_DOMAIN;
  return equalisedDomain(values, given, {
    colors: levels,
    bins: checkBins(bins),
    rescaleDiscreteLevels,
  });
}

/** Each datum's share of the domain; NaN if it is missing, or if the domain says nothing of it. */
export function placeAll(
  mapping: Pick<Sequential, 'transform' | 'binned'>,
  domain: Domain,
  data: Float64Array,
) {
  const { transform, binned } = mapping;
  if (transform) {
    const moved = applyCurve(transform, joined(Float64Array, [data, [domain.low, domain.high]]));
    const [low, high] = moved.subarray(data.length);
    // An empty domain, such as that of no data, has no ends to spoil.
    if (domain.low !== domain.high && !(Number.isFinite(low) && Number.isFinite(high))) {
      throw new GraphinkError(
        `the function turns the range ${domain.low} to ${domain.high} into ${low} to ${high}.`,
      );
    }
    const known = moved.subarray(0, data.length);
    return { known, shares: known.map((datum) => shareOf(datum, low, high)) };
  }
  const isStep = binned && domain.low === domain.high;
  const place = isStep ? (datum: number) => Number(datum >= domain.high) : domain.place;
  return { known: data, shares: data.map((datum) => (Number.isNaN(datum) ? NaN : place(datum))) };
}

/** The shares, with the middle for each `known` datum that the domain says nothing of. */
export function centred(known: Float64Array, shares: Float64Array): Float64Array {
  return shares.map((share, at) => (Number.isNaN(share) && !Number.isNaN(known[at]) ? 0.5 : share));
}

/** The curves that bend shares, in the order in which they act. */
export function curvesOf({ scale = 'lin', also = [] }: Sequential): Curve[] {
  const isCurve = typeof scale === 'function' || (typeof scale === 'object' && scale !== null);
  const names = Object.keys(CURVES) as (keyof typeof CURVES)[];
  const last = isCurve ? scale : CURVES[oneOf('scale', scale, names)];
  return [...[...also].reverse(), ...(last ? [last] : [])];
}
