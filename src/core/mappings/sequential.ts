import { joined } from '../arrays.js';
import { within } from '../errors.js';
import type { Column } from '../data/column.js';
import { clamp } from '../numbers.js';
import { encode } from './constant.js';
import { withFallback, type Context, type Outcome } from './context.js';
import { applyCurve } from './curve.js';
import type { Sequential } from './descriptors.js';
import { filled, type Domain } from './domain.js';
import { numbersOf, readField, type Data } from './field.js';
import type { GuideEntry, Ramp } from './guide.js';
import { dataToFit } from './kept.js';
import { outputOf, type Output } from './output.js';
import { evenlySpread, valuesToName } from './ramp.js';
import { ON_SCALE } from './recount.js';
import { centred, curvesOf, fitDomain, placeAll } from './scale.js';
import { labelled } from './ticks.js';

const RAMP_SAMPLES = 128;

/**
 * The values of `data`, then those of the ramp's samples. They pass through each curve together, so
 * that a function in the kernel is asked once, for every point that it is needed at.
 */
function runScale(mapping: Sequential, domain: Domain, output: Output, data: Float64Array) {
  const { known, shares } = placeAll(mapping, domain, data);
  const samples = new Float64Array(RAMP_SAMPLES).map((_, at) => (at + 0.5) / RAMP_SAMPLES);
  const bent = curvesOf(mapping).reduce<Float64Array>(
    (points, curve) => applyCurve(curve, points),
    joined(Float64Array, [mapping.banded ? centred(known, shares) : shares, samples]),
  );
  for (let index = 0; index < shares.length; index++) {
    const isUndecided = Number.isNaN(shares[index]) && !Number.isNaN(known[index]);
    if (isUndecided && !mapping.banded) bent[index] = 0.5;
  }
  return { shares, values: output.apply(bent) };
}

/** A user's function may give what the channel cannot take. */
function checkResults({ scale, also, post }: Sequential, values: Float64Array, context: Context) {
  const isBuiltIn = typeof (scale ?? '') === 'string' && !also?.length && !post;
  if (isBuiltIn || context.type === 'color') return;
  within("the function's result", () =>
    values.forEach((value) => Number.isNaN(value) || encode(value, context)),
  );
}

/** Gives the numbers beyond either end that end's own value, if it has one, and describes them. */
function markOutliers(
  mapping: Sequential,
  domain: Domain,
  data: { numbers: Float64Array; column: Column; values: Float64Array },
  context: Context,
): (GuideEntry & { has(element: number): boolean })[] {
  const { numbers, column, values } = data;
  const direction = domain.low > domain.high ? -1 : 1;
  // A logarithmic domain moves an end that is not positive, but what lies between is not beyond it.
  const sides = [
    { option: 'below', end: mapping.inRange?.[0] ?? domain.low, outwards: -direction },
    { option: 'above', end: mapping.inRange?.[1] ?? domain.high, outwards: direction },
  ] as const;
  const ends = [...new Set(sides.map(({ end }) => end))];
  return sides.flatMap(({ option, end, outwards }) => {
    const constant = mapping[option];
    if (constant === undefined) return [];
    const value = within(`\`${option}\``, () => encode(constant, context));
    const has = (element: number) => outwards * numbers[element] > outwards * end;
    let count = 0;
    for (let index = 0; index < numbers.length; index++) {
      if (!has(index)) continue;
      values[index] = value;
      count++;
    }
    const limit = labelled(ends, column)[ends.indexOf(end)].label;
    const label = `${outwards < 0 ? 'below' : 'above'} ${limit}`;
    return count > 0 ? [{ label, value, count, has }] : [];
  });
}

export function sequential(mapping: Sequential, context: Context): Outcome {
  return scaleData(readField(context, context.target, mapping.field), mapping, context);
}

/** Applies `mapping` to data that is already read. `toFit` is what sets the range, if not that. */
export function scaleData(
  { name, note, column }: Data,
  mapping: Sequential,
  context: Context,
  toFit?: Float64Array,
): Outcome {
  const output = outputOf(mapping, context);
  const numbers = filled(numbersOf({ name, column }), mapping.fill);
  // A histogram needs all of its data, and a kept range has only the ends.
  const scope = mapping.scale === 'eqhist' ? { ...context, kept: undefined } : context;
  const fitted = toFit ?? dataToFit(scope, name, numbers);
  const domain = fitDomain(mapping, fitted, output.levels, context);
  const fallback =
    mapping.fallback === undefined ? output.standard : encode(mapping.fallback, context);

  const { axis, spare, steps } = valuesToName(mapping, domain, column, numbers);
  const marks = [...axis, ...spare, ...steps];
  const data = joined(Float64Array, [numbers, marks.map(({ datum }) => datum)]);
  const scaled = runScale(mapping, domain, output, data);
  const values = scaled.values.slice(0, numbers.length);
  checkResults(mapping, values, context);
  const outliers = markOutliers(mapping, domain, { numbers, column, values }, context);
  const result = withFallback(values, fallback);

  const shown = withFallback(scaled.values.slice(numbers.length), fallback).values;
  const ticks = marks.map(({ label, clamps }, index) => {
    const share = scaled.shares[numbers.length + index];
    return {
      label,
      value: shown[index],
      at: Number.isNaN(share) ? 0.5 : share,
      ...(clamps && { clamps }),
    };
  });
  const outlierOf = (element: number) => outliers.findIndex(({ has }) => has(element));
  const isOnRamp = (element: number) =>
    element >= 0 && !result.missing?.[element] && outlierOf(element) < 0;
  const ramp: Ramp = {
    samples: shown.slice(marks.length),
    ticks: evenlySpread(ticks.slice(0, axis.length), ticks.slice(axis.length, -steps.length)),
    steps: ticks.slice(-steps.length),
    datumOf: (element) => numbers[element] ?? NaN,
    placeOf: (element) => (isOnRamp(element) ? clamp(scaled.shares[element], 0, 1) : NaN),
  };
  const count = result.missingCount;
  const hasData = count < numbers.length;
  const isSingle = domain.low === domain.high;
  const singles = hasData && isSingle ? ramp.steps : [];
  const entries = [
    ...singles,
    ...outliers.map(({ label, value, count }) => ({ label, value, count })),
    ...(count > 0 ? [{ label: 'no value', value: fallback, count }] : []),
  ];
  const rowOf = (element: number) => {
    if (result.missing?.[element]) return entries.length - 1;
    if (!isOnRamp(element)) return singles.length + outlierOf(element);
    const single = singles.findIndex(({ value }) => value === result.values[element]);
    return single < 0 ? ON_SCALE : single;
  };
  const guide = { title: mapping.title ?? name, name, note, entries, rowOf };
  return { ...result, guides: [hasData && !isSingle ? { ...guide, ramp } : guide] };
}
