/** The state of a LinearMapper or a LogMapper, and how it changes. */
import { refuse } from '../../core/checks.js';
import { GraphinkError } from '../../core/errors.js';
import type { Range, Sequential } from '../../core/mappings/descriptors.js';
import { isAutomatic, toInRange } from '../../core/mappings/limits.js';
import { checkLimits, checkNumber } from './checks.js';
import { lineOf, unitsOf, type Position } from '../../core/mappings/position.js';

export type DomainLimits = readonly [number | null, number | null];

export interface Axis extends Position {
  readonly stretchData: boolean;
  readonly domainLimits: DomainLimits;
  /** Whether each end of the screen was ever set. Once both are, the first layout is over. */
  readonly placed: readonly [boolean, boolean];
  /** The signed length of the last screen that had any, so that the scale outlives a size of 0. */
  readonly length: number;
}

export interface AxisChanges extends Partial<Omit<Axis, 'placed' | 'length'>> {
  readonly screenBounds?: Range;
}

export const NEW_AXIS: Axis = {
  log: false,
  low: 'auto',
  high: 'auto',
  lowPos: 0,
  highPos: 1,
  fillValue: 1,
  stretchData: true,
  domainLimits: [null, null],
  placed: [false, false],
  length: 0,
};

export function withoutUnset<T extends object>(changes: T): T {
  return Object.fromEntries(Object.entries(changes).filter(([, value]) => value != null)) as T;
}

export function checkBounds(bounds: unknown, count: number): number[] {
  if (Array.isArray(bounds) && bounds.length === count && bounds.every(Number.isFinite)) {
    return bounds;
  }
  refuse('screenBounds', `${count} finite numbers`, bounds);
}

function checkAxis(axis: Axis): Axis {
  checkLimits(axis);
  checkNumber('lowPos', axis.lowPos);
  checkNumber('highPos', axis.highPos);
  if (checkNumber('fillValue', axis.fillValue) <= 0) {
    throw new GraphinkError(`\`fillValue\` must be above 0, not ${axis.fillValue}.`);
  }
  const limits = axis.domainLimits;
  const isPair = Array.isArray(limits) && limits.length === 2;
  const isEnd = (end: unknown) => end === null || (typeof end === 'number' && !Number.isNaN(end));
  if (!isPair || !limits.every(isEnd) || (limits[0] ?? -Infinity) > (limits[1] ?? Infinity)) {
    refuse('domainLimits', 'a lower and an upper limit', limits);
  }
  return axis;
}

/** The signed span of the range, in the units in which the mapper is a straight line. */
export function spanOf(axis: Axis): number {
  const [low, high] = lineOf(axis).range.map(unitsOf(axis).to);
  return high - low;
}

/** Moves the range's high end. */
export function withSpan(axis: Axis, span: number): Axis {
  const { to, from } = unitsOf(axis);
  return { ...axis, high: from(to(lineOf(axis).range[0]) + span) };
}

export function changeAxis(before: Axis, { screenBounds, ...rest }: AxisChanges): Axis {
  const ends = screenBounds == null ? [] : checkBounds(screenBounds, 2);
  const changes = { ...withoutUnset(rest), ...withoutUnset({ lowPos: ends[0], highPos: ends[1] }) };
  const placed = [
    before.placed[0] || 'lowPos' in changes,
    before.placed[1] || 'highPos' in changes,
  ] as const;
  const axis = checkAxis({ ...before, ...changes, placed });
  const length = axis.highPos - axis.lowPos;
  if (!placed.every(Boolean) || length === 0 || length === before.length) return axis;
  const keepsScale = !axis.stretchData && before.length !== 0 && !isAutomatic(axis);
  const resized = keepsScale ? withSpan(axis, (spanOf(axis) * length) / before.length) : axis;
  return checkAxis({ ...resized, length });
}

/** Drags the data by `pixels`, as far as the domain limits allow. */
export function panAxis(axis: Axis, pixels: number): Axis {
  checkNumber('pixels', pixels);
  if (axis.lowPos === axis.highPos) return axis;
  const { to, from } = unitsOf(axis);
  const { toData } = lineOf(axis);
  const [low, high] = [toData(axis.lowPos - pixels), toData(axis.highPos - pixels)];
  const [floor, ceiling] = [axis.domainLimits[0] ?? -Infinity, axis.domainLimits[1] ?? Infinity];
  const width = Math.abs(spanOf(axis));
  let ends = [Math.min(low, high), Math.max(low, high)];
  if (ends[0] <= floor && ends[1] >= ceiling) return axis;
  if (ends[0] < floor) ends = [floor, Math.min(ceiling, from(to(floor) + width))];
  else if (ends[1] > ceiling) ends = [Math.max(floor, from(to(ceiling) - width)), ceiling];
  if (low > high) ends.reverse();
  return { ...axis, low: ends[0], high: ends[1] };
}

/** The mapper as a size, an opacity or an axis of a layout. The caller adds the field. */
export function describeAxis(axis: Axis): Omit<Sequential, 'field'> {
  const range = isAutomatic(axis) ? undefined : lineOf(axis).range;
  const isEmpty = range !== undefined && range[0] === range[1];
  return {
    kind: 'sequential',
    inRange: range ?? toInRange(axis),
    outRange: [axis.lowPos, isEmpty ? axis.lowPos : axis.highPos],
    ...(axis.log && { scale: 'log', fill: axis.fillValue }),
  };
}
