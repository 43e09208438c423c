/** What Python's position mappers and ColorMapper ask. They send their state with each question. */
import type { Limits } from '../../core/mappings/limits.js';
import {
  changeAxis,
  describeAxis,
  NEW_AXIS,
  panAxis,
  type Axis,
  type AxisChanges,
} from './axis.js';
import {
  changeBands,
  colorBands,
  describeBands,
  mapBytes,
  mapColors,
  mapIndex,
  type Bands,
  type Transforms,
} from './bands.js';
import { checkLimits } from './checks.js';
import {
  changeGrid,
  gridSettings,
  NEW_GRID,
  withRanges,
  type Grid,
  type GridChanges,
} from './grid.js';
import { mapData, mapScreen, signOf } from './position.js';
import { parseColormapFile, reverseSegments, segmentsFromPalette } from './segments.js';

/** A new mapper has no state yet. Its ranges are apart from it, since mappers share them. */
interface Held<State> {
  readonly state?: State;
  readonly ranges: readonly Limits[];
}

type With<State, Rest> = Held<State> & Readonly<Rest>;
type Question<State> = With<State, { values: Float64Array; transforms?: Transforms }>;
type Points = With<Grid, { xs: Float64Array; ys: Float64Array }>;

const axisOf = ({ state = NEW_AXIS, ranges }: Held<Axis>): Axis => ({ ...state, ...ranges[0] });
const bandsOf = ({ state, ranges }: Held<Bands>) => ({ ...state, ...ranges[0] }) as Bands;
const gridOf = ({ state = NEW_GRID, ranges }: Held<Grid>) => withRanges(state, ranges);

// Python reads each setting from the state, by the name that sets it.

function changedAxis(axis: Axis): Held<Axis> {
  const state = { ...axis, screenBounds: [axis.lowPos, axis.highPos] };
  return { state, ranges: [checkLimits(axis)] };
}

function changedBands(state: Bands): Held<Bands> {
  return { state, ranges: [checkLimits(state)] };
}

function changedGrid(grid: Grid): Held<Grid> {
  return { state: { ...grid, ...gridSettings(grid) }, ranges: [grid.x, grid.y].map(checkLimits) };
}

function mapPoints(input: Points, map: typeof mapScreen): Float64Array[] {
  const { x, y } = gridOf(input);
  return [map(x, input.xs), map(y, input.ys)];
}

function ofBands(map: (...given: Parameters<typeof mapIndex>) => unknown) {
  return (input: Question<Bands>) => map(bandsOf(input), input.values, input.transforms);
}

export const CHACO_OPERATIONS = {
  checkLimits,

  changeAxis: (input: With<Axis, { changes: AxisChanges }>) =>
    changedAxis(changeAxis(axisOf(input), input.changes)),
  panAxis: (input: With<Axis, { pixels: number }>) =>
    changedAxis(panAxis(axisOf(input), input.pixels)),
  axisSign: (input: Held<Axis>) => signOf(axisOf(input)),
  axisScreen: (input: Question<Axis>) => mapScreen(axisOf(input), input.values),
  axisData: (input: Question<Axis>) => mapData(axisOf(input), input.values),
  describeAxis: (input: Held<Axis>) => describeAxis(axisOf(input)),

  changeGrid: (input: With<Grid, { changes: GridChanges }>) =>
    changedGrid(changeGrid(gridOf(input), input.changes)),
  gridScreen: (input: Points) => mapPoints(input, mapScreen),
  gridData: (input: Points) => mapPoints(input, mapData),
  describeGridAxis: (input: With<Grid, { axis: 'x' | 'y' }>) =>
    describeAxis(gridOf(input)[input.axis]),

  changeBands: (input: With<Bands, { changes: Partial<Bands> }>) =>
    changedBands(changeBands(bandsOf(input), input.changes)),
  colorBands: (input: Held<Bands>) => colorBands(bandsOf(input)),
  bandColors: ofBands(mapColors),
  bandBytes: ofBands(mapBytes),
  bandIndices: ofBands(mapIndex),
  describeBands: (input: Held<Bands>) => describeBands(bandsOf(input)),
  reverseSegments: (input: Held<Bands>) => reverseSegments(bandsOf(input).segmentMap),
  paletteSegments: ({ palette }: { palette: number[][] }) => segmentsFromPalette(palette),
  colormapFile: ({ text, name }: { text: string; name: string }) => parseColormapFile(text, name),
};
