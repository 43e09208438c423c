import { colorAt } from '../color/colormap.js';
import { GraphinkError, oneOf, quote, within } from '../errors.js';
import { colormapFor, encode } from './constant.js';
import { withFallback, type Context, type Outcome } from './context.js';
import type { Range, Sequential } from './descriptors.js';
import { linearDomain, logDomain } from './domain.js';
import { numbersOf, readField } from './field.js';
import type { Ramp } from './guide.js';
import { axisTicks, stepTicks, type Labelled } from './ticks.js';

export const DEFAULT_COLORMAP = 'viridis';
const RAMP_SAMPLES = 128;

const CURVES = {
  lin: (share: number) => share,
  log: (share: number) => share,
  sqrt: Math.sqrt,
  exp: (share: number) => Math.expm1(share) / Math.expm1(1),
};

export function checkRange(option: string, range: unknown): Range {
  if (Array.isArray(range) && range.length === 2 && range.every(Number.isFinite)) {
    return [range[0], range[1]];
  }
  throw new GraphinkError(`\`${option}\` must be two finite numbers, not ${quote(range)}.`);
}

/** From a share of the scale, 0 to 1, to the channel's value; and the value for missing data. */
function outputOf({ cmap, outRange }: Sequential, context: Context) {
  const colormap = cmap ?? (context.type === 'color' ? DEFAULT_COLORMAP : undefined);
  if (colormap === undefined && context.type !== 'size' && context.type !== 'alpha') {
    throw new GraphinkError(
      'sequential gives numbers or colours, which this channel does not take.',
    );
  }
  if (colormap === undefined && outRange === undefined) {
    throw new GraphinkError('sequential needs `outRange`: the smallest and the largest result.');
  }
  const [from, to] = checkRange('outRange', outRange ?? [0, 1]);
  const between = (share: number) => from + share * (to - from);
  if (colormap === undefined) {
    within('`outRange`', () => [from, to].forEach((end) => encode(end, context)));
    return { output: between, standard: from / 2 };
  }
  if (Math.min(from, to) < 0 || Math.max(from, to) > 1) {
    throw new GraphinkError(
      `\`outRange\` picks a part of the colormap, so it lies within 0 to 1, unlike ${quote(outRange)}.`,
    );
  }
  const table = colormapFor(colormap, context);
  return { output: (share: number) => colorAt(table, between(share)), standard: context.standard };
}

export function sequential(mapping: Sequential, context: Context): Outcome {
  const names = Object.keys(CURVES) as (keyof typeof CURVES)[];
  const scale = oneOf('scale', mapping.scale ?? 'lin', names);
  const { output, standard } = outputOf(mapping, context);
  const data = readField(context, context.target, mapping.field);
  const numbers = numbersOf(data);
  const inRange = mapping.inRange && checkRange('inRange', mapping.inRange);
  const domain = (scale === 'log' ? logDomain : linearDomain)(numbers, inRange);

  const valueAt = (share: number) => output(Number.isNaN(share) ? 0.5 : CURVES[scale](share));
  const apply = (datum: number) => (Number.isNaN(datum) ? NaN : valueAt(domain.place(datum)));
  const fallback = mapping.fallback === undefined ? standard : encode(mapping.fallback, context);
  const result = withFallback(numbers.map(apply), fallback);

  const toTick = ({ datum, label }: Labelled) => ({
    label,
    value: apply(datum),
    at: domain.low === domain.high ? 0.5 : domain.place(datum),
  });
  const ramp = (): Ramp => ({
    samples: new Float64Array(RAMP_SAMPLES).map((_, at) => valueAt((at + 0.5) / RAMP_SAMPLES)),
    ticks: axisTicks(domain, data.column).map(toTick),
    steps: stepTicks(domain, data.column).map(toTick),
  });
  const count = result.missingCount;
  const hasData = count < numbers.length;
  const isSingle = domain.low === domain.high;
  const entries = [
    ...(hasData && isSingle ? ramp().steps : []),
    ...(count > 0 ? [{ label: 'no value', value: fallback, count }] : []),
  ];
  const guide = { title: mapping.title ?? data.name, note: data.note, entries };
  return { ...result, guides: [hasData && !isSingle ? { ...guide, ramp: ramp() } : guide] };
}
