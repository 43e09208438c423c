import { GraphinkError, quote } from '../../core/errors.js';
import type { Transforms } from './bands.js';
import type { SegmentMap } from './segments.js';
import { ColorMapper, type ColorOptions } from './color-mapper.js';
import { DataRange1D } from './data-range.js';

type Func = ((value: number) => number) | null;
type ColorMap<Made> = (range: DataRange1D, options?: ColorOptions) => Made;

/** The options of `TransformColorMapper`. */
export interface TransformOptions extends ColorOptions {
  readonly dataFunc?: Func;
  readonly unitFunc?: Func;
}

function checkFunc(option: string, func: Func = null): Func {
  if (func === null || typeof func === 'function') return func;
  throw new GraphinkError(`\`${option}\` must be a function, not ${quote(func)}.`);
}

/** A ColorMapper that bends the data, or the scale, before it picks a band. */
export class TransformColorMapper extends ColorMapper {
  private funcs: { readonly dataFunc: Func; readonly unitFunc: Func };

  constructor(segmentMap: SegmentMap, { dataFunc, unitFunc, ...options }: TransformOptions = {}) {
    super(segmentMap, options);
    this.funcs = {
      dataFunc: checkFunc('dataFunc', dataFunc),
      unitFunc: checkFunc('unitFunc', unitFunc),
    };
  }

  /** With the colours and steps of `mapper`, whose range it shares. */
  static fromColorMapper(
    mapper: ColorMapper,
    options: TransformOptions = {},
  ): TransformColorMapper {
    const { segmentMap, range, steps, colorDepth, name } = mapper;
    return new TransformColorMapper(segmentMap, { range, steps, colorDepth, name, ...options });
  }

  /** From a function that makes a ColorMapper for a range. */
  static fromColorMap(
    colorMap: ColorMap<ColorMapper>,
    { range = new DataRange1D(), ...options }: TransformOptions = {},
  ): TransformColorMapper {
    return TransformColorMapper.fromColorMapper(colorMap(range), options);
  }

  /** The same, as another such function. */
  static factoryFromColorMap(
    colorMap: ColorMap<ColorMapper>,
    options: TransformOptions = {},
  ): ColorMap<TransformColorMapper> {
    return (range, more) =>
      TransformColorMapper.fromColorMap(colorMap, { ...options, ...more, range });
  }

  /** Applied to the data and to the ends of the range. */
  get dataFunc(): Func {
    return this.funcs.dataFunc;
  }
  set dataFunc(func: Func) {
    this.setFunc('dataFunc', func);
  }

  /** Applied to each datum's place in the range, from 0 to 1. */
  get unitFunc(): Func {
    return this.funcs.unitFunc;
  }
  set unitFunc(func: Func) {
    this.setFunc('unitFunc', func);
  }

  protected override get transforms(): Transforms {
    return this.funcs;
  }

  private setFunc(option: keyof Transforms, func: Func): void {
    this.funcs = { ...this.funcs, [option]: checkFunc(option, func) };
    this.fireUpdated();
  }
}
