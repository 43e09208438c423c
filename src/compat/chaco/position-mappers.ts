import { oneOf } from '../../core/errors.js';
import {
  changeAxis,
  describeAxis,
  NEW_AXIS,
  panAxis,
  type Axis,
  type AxisChanges,
  type DomainLimits,
} from './axis.js';
import { mapData, mapScreen, signOf } from './position.js';
import type { Field, Range, Sequential } from '../../core/mappings/descriptors.js';
import { checked, LEGEND_OPTIONS, type LegendOptions } from '../../api/descriptor.js';
import type { DataRange1D } from './data-range.js';
import { RangedMapper, toNumbers, type Numbers } from './ranged.js';

const OPTIONS = ['lowPos', 'highPos', 'screenBounds', 'stretchData', 'domainLimits'] as const;

/** The options of `LinearMapper` and `LogMapper`. */
export interface PositionOptions extends Pick<AxisChanges, (typeof OPTIONS)[number]> {
  readonly range?: DataRange1D;
}

abstract class PositionMapper extends RangedMapper<Axis> {
  protected constructor({ range, ...options }: PositionOptions, own: AxisChanges = {}) {
    for (const name of Object.keys(options)) oneOf('option', name, ['range', ...OPTIONS]);
    super(changeAxis(NEW_AXIS, { ...options, ...own }), range);
  }

  get lowPos(): number {
    return this.state.lowPos;
  }
  set lowPos(lowPos: number) {
    this.change({ lowPos });
  }

  get highPos(): number {
    return this.state.highPos;
  }
  set highPos(highPos: number) {
    this.change({ highPos });
  }

  get screenBounds(): Range {
    return [this.lowPos, this.highPos];
  }
  set screenBounds(screenBounds: Range) {
    this.change({ screenBounds });
  }

  /** If false, a resize keeps the scale and moves the high end of the range. */
  get stretchData(): boolean {
    return this.state.stretchData;
  }
  set stretchData(stretchData: boolean) {
    this.change({ stretchData });
  }

  /** How far `pan` may go. `null` leaves a side open. */
  get domainLimits(): DomainLimits {
    return this.state.domainLimits;
  }
  set domainLimits(domainLimits: DomainLimits) {
    this.change({ domainLimits });
  }

  /** 1 if positions grow with the data, -1 if they shrink, 0 if the range or screen is empty. */
  get sign(): number {
    return signOf(this.state);
  }

  mapScreen(data: Numbers): number[] {
    return [...mapScreen(this.state, toNumbers(data))];
  }

  mapData(position: number): number;
  mapData(positions: Numbers): number[];
  mapData(at: number | Numbers): number | number[] {
    return typeof at === 'number' ? this.mapDataArray([at])[0] : this.mapDataArray(at);
  }

  mapDataArray(positions: Numbers): number[] {
    return [...mapData(this.state, toNumbers(positions))];
  }

  /** Drags the data by `pixels`, as far as `domainLimits` allow. */
  pan(pixels: number): void {
    this.state = panAxis(this.state, pixels);
  }

  /** A size, an opacity, or an axis of the `given` layout. Sizes and opacities stop at the ends. */
  of(field: Field, options: LegendOptions = {}): Sequential {
    const legend = checked(options, LEGEND_OPTIONS);
    return this.live(() => ({ ...describeAxis(this.state), ...legend, field }));
  }

  protected change(changes: AxisChanges): void {
    this.state = changeAxis(this.state, changes);
  }
}

/** Maps a range of data onto a stretch of screen, along a straight line. */
export class LinearMapper extends PositionMapper {
  constructor(options: PositionOptions = {}) {
    super(options);
  }
}

/** Maps a range of data onto a stretch of screen, by its logarithms. */
export class LogMapper extends PositionMapper {
  constructor({ fillValue, ...options }: PositionOptions & { readonly fillValue?: number } = {}) {
    super(options, { log: true, fillValue });
  }

  /** The datum that stands in for zero, negative and missing ones. */
  get fillValue(): number | undefined {
    return this.state.fillValue;
  }
  set fillValue(fillValue: number | undefined) {
    this.change({ fillValue });
  }
}
