/** A position scale: from data to a stretch of screen, and back. */
import { GraphinkError } from '../errors.js';
import type { Range } from './descriptors.js';
import { close, extent } from './domain.js';
import { isAutomatic, toInRange, type Limits } from './limits.js';
import { fractionOf } from '../magnitude.js';

export interface Position extends Limits {
  readonly log: boolean;
  readonly lowPos: number;
  readonly highPos: number;
  /** On a log scale, the datum that stands in for those that have no logarithm. */
  readonly fillValue?: number;
}

/** A position scale with its range decided. Beyond the range, it carries straight on. */
export interface Line {
  readonly range: Range;
  toScreen(datum: number): number;
  toData(position: number): number;
}

function logRange([low, high]: Range): Range {
  if (low <= 0 && high <= 0) return [1, 10];
  if (low === high) {
    const decade = 10 ** Math.floor(Math.log10(low));
    return [decade, 10 * decade];
  }
  const usable = (end: number, other: number) => {
    if (end > 0) return end;
    return other > 1 ? 1 : other / 10;
  };
  return [usable(low, high), usable(high, low)];
}

/** To the units in which the scale is a straight line, and back. */
export function unitsOf({ log }: Pick<Position, 'log'>) {
  const same = (value: number) => value;
  return log ? { to: Math.log, from: Math.exp } : { to: same, from: same };
}

/** Automatic ends come from `data`. */
export function lineOf(position: Position, data?: Float64Array): Line {
  const { log, lowPos, highPos } = position;
  if (isAutomatic(position) && !data) {
    throw new GraphinkError('this needs a `range` with numbers at both ends, not "auto".');
  }
  const settled = close(toInRange(position), data && extent(data, log ? 0 : -Infinity));
  const range = log ? logRange(settled) : settled;
  const { to, from } = unitsOf(position);
  const [start, end, length] = [to(range[0]), to(range[1]), highPos - lowPos];
  const span = end - start;
  const isEmpty = span === 0 || length === 0;
  const unlessMissing = (value: number, result: number) => (Number.isNaN(value) ? NaN : result);
  return {
    range,
    toScreen: (datum) =>
      isEmpty ? unlessMissing(datum, lowPos) : lowPos + fractionOf(to(datum), start, end) * length,
    toData: (at) =>
      isEmpty ? unlessMissing(at, range[0]) : from(start + ((at - lowPos) / length) * span),
  };
}

/** A linear scale's pixels per unit of data. An empty range fits at any scale: it has no finite one. */
export function slopeOf(position: Position): number {
  const [low, high] = lineOf(position).range;
  const length = position.highPos - position.lowPos;
  return Number.isFinite(high - low) ? length / (high - low) : length / 2 / (high / 2 - low / 2);
}
