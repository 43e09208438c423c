import { GraphinkError, oneOf, quote } from '../../core/errors.js';
import type { Layout } from '../../core/layouts/index.js';
import type { Point } from '../../core/layouts/points.js';
import { describeAxis } from './axis.js';
import {
  changeGrid,
  gridSettings,
  NEW_GRID,
  withRanges,
  type Grid,
  type GridChanges,
} from './grid.js';
import { mapData, mapScreen } from './position.js';
import type { Field } from '../../core/mappings/descriptors.js';
import { DataRange2D } from './data-range.js';
import { Mapper } from '../../api/mapper.js';
import { toNumbers } from './ranged.js';

type Bounds = readonly [xLow: number, xHigh: number, yLow: number, yHigh: number];

const OPTIONS = ['range', 'xType', 'yType', ...Object.keys(gridSettings(NEW_GRID))];

/** The options of `GridMapper`. */
export interface GridOptions extends Omit<GridChanges, 'keep'> {
  readonly range?: DataRange2D;
}

/** Maps points, with a linear or a log mapper each way. */
export class GridMapper extends Mapper {
  private settings = NEW_GRID;
  private followed!: DataRange2D;
  private unfollow: (() => void)[] = [];
  /** While this mapper moves its own ranges, their events are no news. */
  private isChanging = false;

  constructor(options: GridOptions = {}) {
    super();
    for (const name of Object.keys(options)) oneOf('option', name, OPTIONS);
    const { range, ...settings } = options;
    this.range = range ?? new DataRange2D();
    this.change(settings);
  }

  get range(): DataRange2D {
    return this.followed;
  }

  set range(range: DataRange2D) {
    if (!(range instanceof DataRange2D)) {
      throw new GraphinkError(`\`range\` must be a DataRange2D, not ${quote(range)}.`);
    }
    const grid = changeGrid(this.stateWith(range), {});
    for (const stop of this.unfollow) stop();
    this.followed = range;
    this.unfollow = (['x', 'y'] as const).map((keep) =>
      range[`${keep}Range`].onUpdated(() => {
        if (!this.isChanging) this.change({ keep });
      }),
    );
    this.adopt(grid);
  }

  get screenBounds(): Bounds {
    return gridSettings(this.settings).screenBounds;
  }
  set screenBounds(screenBounds: Bounds) {
    this.change({ screenBounds });
  }

  get xLowPos(): number {
    return this.settings.x.lowPos;
  }
  set xLowPos(xLowPos: number) {
    this.change({ xLowPos });
  }

  get xHighPos(): number {
    return this.settings.x.highPos;
  }
  set xHighPos(xHighPos: number) {
    this.change({ xHighPos });
  }

  get stretchDataX(): boolean {
    return this.settings.x.stretchData;
  }
  set stretchDataX(stretchDataX: boolean) {
    this.change({ stretchDataX });
  }

  get yLowPos(): number {
    return this.settings.y.lowPos;
  }
  set yLowPos(yLowPos: number) {
    this.change({ yLowPos });
  }

  get yHighPos(): number {
    return this.settings.y.highPos;
  }
  set yHighPos(yHighPos: number) {
    this.change({ yHighPos });
  }

  get stretchDataY(): boolean {
    return this.settings.y.stretchData;
  }
  set stretchDataY(stretchDataY: boolean) {
    this.change({ stretchDataY });
  }

  get maintainAspectRatio(): boolean {
    return this.settings.maintainAspectRatio;
  }
  set maintainAspectRatio(maintainAspectRatio: boolean) {
    this.change({ maintainAspectRatio });
  }

  /** Units of y per pixel, over units of x per pixel. */
  get aspectRatio(): number {
    return this.settings.aspectRatio;
  }
  set aspectRatio(aspectRatio: number) {
    this.change({ aspectRatio });
  }

  mapScreen(points: readonly Point[]): Point[] {
    return this.mapPoints(points, mapScreen);
  }

  mapData(points: readonly Point[]): Point[] {
    return this.mapPoints(points, mapData);
  }

  mapDataArray(points: readonly Point[]): Point[] {
    return this.mapData(points);
  }

  /** A layout that places the nodes by two attributes or measures, with y up. */
  of(x: Field, y: Field): Layout {
    return this.live((): Layout => {
      const grid = this.stateWith(this.range);
      return {
        kind: 'given',
        x: { ...describeAxis(grid.x), field: x },
        y: { ...describeAxis(grid.y), field: y },
      };
    });
  }

  private mapPoints(points: readonly Point[], map: typeof mapScreen): Point[] {
    const odd = points.findIndex((point) => point?.length !== 2);
    if (odd >= 0) throw new GraphinkError(`a point is an (x, y) pair, not ${quote(points[odd])}.`);
    const { x, y } = this.stateWith(this.range);
    const [xs, ys] = [x, y].map((axis, at) =>
      map(axis, toNumbers(points.map((point) => point[at]))),
    );
    return points.map((_, index) => [xs[index], ys[index]]);
  }

  private stateWith({ xRange, yRange }: DataRange2D): Grid {
    return withRanges(this.settings, [xRange, yRange]);
  }

  private change(changes: GridChanges): void {
    this.adopt(changeGrid(this.stateWith(this.range), changes));
  }

  private adopt(grid: Grid): void {
    this.settings = grid;
    this.isChanging = true;
    try {
      this.range.setBounds([grid.x.low, grid.y.low], [grid.x.high, grid.y.high]);
    } finally {
      this.isChanging = false;
    }
    this.fireUpdated();
  }
}
