/** The automatic mapping of numbers. */
import { joined } from '../arrays.js';
import { isDiverging } from '../color/colormap.js';
import { hasFirstDefaults } from '../data/graph.js';
import { channelOf } from '../figure/channels.js';
import type { Context, Outcome } from './context.js';
import { isCorrelation, offDiagonal } from './correlation.js';
import type { Auto, Qualitative, Sequential } from './descriptors.js';
import { extent } from './domain.js';
import { numbersOf, type Data } from './field.js';
import { dataToFit, keptSpan } from './kept.js';
import { isNegligible } from './rounding.js';
import { scaleData } from './sequential.js';

const DIVERGING_COLORMAP = 'coolwarm';
/** Warm above zero and cool below it, as in the diverging colormap. */
const SIGN_COLORS = [
  ['positive', '#cf4335'],
  ['zero', '#9aa0a6'],
  ['negative', '#3e7cd0'],
] as const;

function hasBothSigns({ column }: Data, numbers: Float64Array): boolean {
  const [low, high] = extent(numbers) ?? [0, 0];
  const straddles = low < 0 && high > 0 && !isNegligible(low, high) && !isNegligible(high, low);
  return straddles && column.type !== 'date';
}

function asColors(data: Data, mapping: Sequential, context: Context): Outcome {
  const { cmap = DIVERGING_COLORMAP } = mapping;
  const name = typeof cmap === 'string' ? cmap : cmap?.name;
  const diverges = hasFirstDefaults(context.graph)
    ? mapping.cmap === undefined
    : name !== undefined && isDiverging(name);
  const isCentred = diverges && hasBothSigns(data, dataToFit(context, data.name, numbersOf(data)));
  return scaleData(data, isCentred ? { ...mapping, cmap, center: 0 } : mapping, context);
}

function signColors(name: string, numbers: Float64Array): Qualitative {
  const codes = new Int32Array(numbers.length).map((_, element) =>
    Number.isNaN(numbers[element]) ? -1 : 1 - Math.sign(numbers[element]),
  );
  const column = { type: 'category', codes, levels: SIGN_COLORS.map(([sign]) => sign) } as const;
  const field = { column, name: name ? `sign of ${name}` : 'sign' };
  return { kind: 'qualitative', field, pairs: SIGN_COLORS };
}

/** `numbers` with gaps for the loops, which often outweigh all the other edges. */
function withoutLoops(numbers: Float64Array, { graph }: Context): Float64Array {
  const isLink = offDiagonal(graph);
  return isLink.includes(0) ? numbers.map((value, edge) => (isLink[edge] ? value : NaN)) : numbers;
}

/** What a scale of edges is fitted to. Loops beyond it take its ends, as the legend then says. */
function linksToFit(name: string, numbers: Float64Array, context: Context): Float64Array {
  const links = dataToFit(context, name, withoutLoops(numbers, context));
  const [low, high] = extent(links) ?? [0, 0];
  if (low < high) return links;
  // One value makes no scale, and would pass for the loops' value too.
  const all = dataToFit(context, name, numbers);
  const [least, most] = extent(all) ?? [0, 0];
  return low > 0 && least < most ? Float64Array.of(0, low) : all;
}

/** Sizes and opacities show strength, which for data of both signs is its magnitude. */
function asStrengths(data: Data, mapping: Sequential, context: Context): Outcome {
  const { name, column } = data;
  const given = numbersOf(data);
  const isSigned = hasBothSigns(data, joined(Float64Array, [given, keptSpan(context, name) ?? []]));
  const isOfEdges = context.target === 'edges';
  const correlates = isOfEdges && isCorrelation(context);
  const drawn = correlates ? withoutLoops(given, context) : given;
  const numbers = isSigned ? drawn.map(Math.abs) : drawn;
  const fitted = isOfEdges ? linksToFit(name, numbers, context) : dataToFit(context, name, numbers);
  const shown =
    column.type === 'category' ? data : { ...data, column: { ...column, values: numbers } };
  if (!isSigned) return scaleData(shown, mapping, context, fitted);
  const magnitudes = { ...shown, name: name ? `magnitude of ${name}` : 'magnitude' };
  // The weakest correlation of a few may be far from none.
  const anchored: Sequential = correlates ? { ...mapping, inRange: [0, null] } : mapping;
  const outcome = scaleData(magnitudes, anchored, context, fitted.map(Math.abs));
  return { ...outcome, signs: signColors(name, given) };
}

export function asQuantities(data: Data, auto: Auto, context: Context): Outcome {
  const { graph, target, channel, type, range } = context;
  if (type === 'color') return asColors(data, { ...auto, kind: 'sequential' }, context);
  const { scale = 'lin' } = channelOf(target, channel);
  const mapping = { ...auto, kind: 'sequential', scale, outRange: range } as const;
  const showsStrength = (type === 'size' || type === 'alpha') && !hasFirstDefaults(graph);
  return (showsStrength ? asStrengths : scaleData)(data, mapping, context);
}
