/** The state of a GridMapper: an axis each way, and the lock between their scales. */
import { GraphinkError, oneOf } from '../../core/errors.js';
import {
  changeAxis,
  checkBounds,
  NEW_AXIS,
  spanOf,
  withoutUnset,
  withSpan,
  type Axis,
  type AxisChanges,
} from './axis.js';
import { isAutomatic } from '../../core/mappings/limits.js';
import { checkNumber } from './checks.js';

export interface Grid {
  readonly x: Axis;
  readonly y: Axis;
  readonly maintainAspectRatio: boolean;
  /** Units of y per pixel, over units of x per pixel. */
  readonly aspectRatio: number;
}

export interface GridChanges extends Partial<Omit<Grid, 'x' | 'y'>> {
  readonly x?: AxisChanges;
  readonly y?: AxisChanges;
  readonly xType?: 'linear' | 'log';
  readonly yType?: 'linear' | 'log';
  readonly screenBounds?: readonly [number, number, number, number];
  /** The axis whose range the lock leaves alone: x, unless the y range has just been set. */
  readonly keep?: 'x' | 'y';
}

export const NEW_GRID: Grid = {
  x: NEW_AXIS,
  y: NEW_AXIS,
  maintainAspectRatio: false,
  aspectRatio: 1,
};

/** Gives `axis` the units per pixel of `model`, times `ratio`, in its own direction. */
function matched(axis: Axis, model: Axis, ratio: number): Axis {
  if (isAutomatic(axis) || isAutomatic(model)) {
    throw new GraphinkError('`maintainAspectRatio` needs a `range` of numbers, not "auto".');
  }
  const pixels = (axis.highPos - axis.lowPos) / (model.highPos - model.lowPos);
  const span = Math.abs(spanOf(model) * pixels * ratio);
  if (span === 0 || !Number.isFinite(span)) return axis;
  return withSpan(axis, spanOf(axis) < 0 ? -span : span);
}

export function changeGrid(before: Grid, changes: GridChanges): Grid {
  const { x, y, xType, yType, screenBounds, keep, ...rest } = withoutUnset(changes);
  const bounds = screenBounds === undefined ? [] : checkBounds(screenBounds, 4);
  const change = (axis: Axis, own: AxisChanges = {}, type?: string, ends: number[] = []) =>
    changeAxis(axis, {
      ...own,
      ...(type !== undefined && { log: oneOf('axis type', type, ['linear', 'log']) === 'log' }),
      ...(ends.length > 0 && { lowPos: ends[0], highPos: ends[1] }),
    });
  const grid = {
    ...before,
    ...rest,
    x: change(before.x, x, xType, bounds.slice(0, 2)),
    y: change(before.y, y, yType, bounds.slice(2)),
  };
  if (checkNumber('aspectRatio', grid.aspectRatio) <= 0) {
    throw new GraphinkError(`\`aspectRatio\` must be above 0, not ${grid.aspectRatio}.`);
  }
  if (!grid.maintainAspectRatio) return grid;
  return keep === 'y'
    ? { ...grid, x: matched(grid.x, grid.y, 1 / grid.aspectRatio) }
    : { ...grid, y: matched(grid.y, grid.x, grid.aspectRatio) };
}
