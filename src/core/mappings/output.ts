import { refuse } from '../checks.js';
import { colorAt } from '../color/colormap.js';
import { GraphinkError, quote, within } from '../errors.js';
import { colormapFor, encode } from './constant.js';
import type { Context } from './context.js';
import { applyCurve } from './curve.js';
import type { Range, Sequential } from './descriptors.js';
import { bandAt } from './domain.js';

export const DEFAULT_COLORMAP = 'viridis';
/** How many steps stand in for a range of numbers, where a scale needs steps. */
const NUMBER_LEVELS = 256;
/** The share of a bin by which rounding may have left a value short of its edge. */
const EDGE_SLACK = 1e-9;

/** The second half of a sequential mapping: from shares, 0 to 1, to the channel's values. */
export interface Output {
  /** How many different values there are to give. */
  readonly levels: number;
  /** The value for missing data. */
  readonly standard: number;
  /** NaN stays NaN. */
  apply(shares: Float64Array): Float64Array;
}

function checkRange(option: string, range: unknown): Range {
  if (Array.isArray(range) && range.length === 2 && range.every(Number.isFinite)) {
    return [range[0], range[1]];
  }
  refuse(option, 'two finite numbers', range);
}

export function outputOf(mapping: Sequential, context: Context): Output {
  const { cmap, outRange, post, binned, banded, scale } = mapping;
  const colormap = cmap ?? (context.type === 'color' ? DEFAULT_COLORMAP : undefined);
  if (colormap === undefined && !['size', 'alpha', 'curve', 'number'].includes(context.type)) {
    throw new GraphinkError(
      'sequential gives numbers or colours, which this channel does not take.',
    );
  }
  if (colormap === undefined && outRange === undefined) {
    throw new GraphinkError('sequential needs `outRange`: the smallest and the largest result.');
  }
  const [from, to] = checkRange('outRange', outRange ?? [0, 1]);
  const toNumbers = (shares: Float64Array) => {
    const numbers = shares.map((share) => from + share * (to - from));
    return post ? within('`postProcessor`', () => applyCurve(post, numbers)) : numbers;
  };
  if (colormap === undefined) {
    if (!post) within('`outRange`', () => [from, to].forEach((end) => encode(end, context)));
    return { levels: NUMBER_LEVELS, standard: from / 2, apply: toNumbers };
  }
  if (Math.min(from, to) < 0 || Math.max(from, to) > 1) {
    throw new GraphinkError(
      `\`outRange\` picks a part of the colormap, so it lies within 0 to 1, unlike ${quote(outRange)}.`,
    );
  }
  const table = colormapFor(colormap, context);
  const levels = table.colors.length;
  const slack = binned || scale === 'eqhist' ? EDGE_SLACK / levels : 0;
  const pick = (share: number) =>
    banded ? table.colors[bandAt(share, levels)] : colorAt(table, share + slack);
  const toColor = (share: number) => (Number.isNaN(share) ? NaN : pick(share));
  return { levels, standard: context.standard, apply: (shares) => toNumbers(shares).map(toColor) };
}
