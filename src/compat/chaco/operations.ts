/** What Python's position mappers and ColorMapper ask. They send their state with each question. */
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
import { changeGrid, NEW_GRID, type Grid, type GridChanges } from './grid.js';
import { mapData, mapScreen, signOf } from './position.js';
import { parseColormapFile, reverseSegments, segmentsFromPalette } from './segments.js';

/** A new mapper has no state yet. */
interface Change<State, Changes> {
  readonly state: Partial<State>;
  readonly changes: Changes;
}
interface Of<State> {
  readonly state: State;
}
interface Question<State> extends Of<State> {
  readonly values: Float64Array;
  readonly transforms?: Transforms;
}

export const CHACO_OPERATIONS = {
  changeAxis: ({ state, changes }: Change<Axis, AxisChanges>) =>
    changeAxis({ ...NEW_AXIS, ...state }, changes),
  panAxis: ({ state, pixels }: Of<Axis> & { pixels: number }) => panAxis(state, pixels),
  axisSign: ({ state }: Of<Axis>) => signOf(state),
  axisScreen: ({ state, values }: Question<Axis>) => mapScreen(state, values),
  axisData: ({ state, values }: Question<Axis>) => mapData(state, values),
  describeAxis: ({ state }: Of<Axis>) => describeAxis(state),
  changeGrid: ({ state, changes }: Change<Grid, GridChanges>) =>
    changeGrid(
      { ...NEW_GRID, ...state, x: { ...NEW_AXIS, ...state.x }, y: { ...NEW_AXIS, ...state.y } },
      changes,
    ),
  changeBands: ({ state, changes }: Change<Bands, Partial<Bands>>) => changeBands(state, changes),
  colorBands: ({ state }: Of<Bands>) => colorBands(state),
  bandColors: ({ state, values, transforms }: Question<Bands>) =>
    mapColors(state, values, transforms),
  bandBytes: ({ state, values, transforms }: Question<Bands>) =>
    mapBytes(state, values, transforms),
  bandIndices: ({ state, values, transforms }: Question<Bands>) =>
    mapIndex(state, values, transforms),
  describeBands: ({ state }: Of<Bands>) => describeBands(state),
  reverseSegments: ({ state }: Of<Bands>) => reverseSegments(state.segmentMap),
  paletteSegments: ({ palette }: { palette: number[][] }) => segmentsFromPalette(palette),
  colormapFile: ({ text, name }: { text: string; name: string }) => parseColormapFile(text, name),
};
