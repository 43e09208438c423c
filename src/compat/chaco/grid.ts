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
} from './axis.js';
import { isAutomatic, type Limits } from '../../core/mappings/limits.js';
import { checkLimits, checkNumber } from './checks.js';

export interface Grid {
  readonly x: Axis;
  readonly y: Axis;
  readonly maintainAspectRatio: boolean;
  /** Units of y per pixel, over units of x per pixel. */
  readonly aspectRatio: number;
}

export interface GridChanges extends Partial<Omit<Grid, 'x' | 'y'>> {
  readonly xLowPos?: number;
  readonly xHighPos?: number;
  readonly yLowPos?: number;
  readonly yHighPos?: number;
  readonly stretchDataX?: boolean;
  readonly stretchDataY?: boolean;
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
  const { screenBounds, keep, maintainAspectRatio, aspectRatio, ...given } = withoutUnset(changes);
  const bounds = screenBounds === undefined ? [] : checkBounds(screenBounds, 4);
  const change = (name: 'x' | 'y', [lowPos, highPos]: number[], stretchData?: boolean) => {
    const type = given[`${name}Type`];
    return changeAxis(before[name], {
      lowPos: lowPos ?? given[`${name}LowPos`],
      highPos: highPos ?? given[`${name}HighPos`],
      stretchData,
      ...(type !== undefined && { log: oneOf('axis type', type, ['linear', 'log']) === 'log' }),
    });
  };
  const grid = {
    x: change('x', bounds.slice(0, 2), given.stretchDataX),
    y: change('y', bounds.slice(2), given.stretchDataY),
    maintainAspectRatio: maintainAspectRatio ?? before.maintainAspectRatio,
    aspectRatio: aspectRatio ?? before.aspectRatio,
  };
  if (checkNumber('aspectRatio', grid.aspectRatio) <= 0) {
    throw new GraphinkError(`\`aspectRatio\` must be above 0, not ${grid.aspectRatio}.`);
  }
  if (!grid.maintainAspectRatio) return grid;
  return keep === 'y'
    ? { ...grid, x: matched(grid.x, grid.y, 1 / grid.aspectRatio) }
    : { ...grid, y: matched(grid.y, grid.x, grid.aspectRatio) };
}

/** The settings that can be read back, under the names that set them. */
export function gridSettings({ x, y, ...lock }: Grid) {
  return {
    ...lock,
    xLowPos: x.lowPos,
    xHighPos: x.highPos,
    yLowPos: y.lowPos,
    yHighPos: y.highPos,
    screenBounds: [x.lowPos, x.highPos, y.lowPos, y.highPos],
    stretchDataX: x.stretchData,
    stretchDataY: y.stretchData,
  } satisfies GridChanges;
}

export function withRanges(grid: Grid, [x, y]: readonly Limits[]): Grid {
  return { ...grid, x: { ...grid.x, ...checkLimits(x) }, y: { ...grid.y, ...checkLimits(y) } };
}
