import { DEFAULT_STEPS } from './bands.js';
import type { End } from '../../core/mappings/limits.js';
import type { SegmentMap } from './segments.js';
import { ColorMapper } from './color-mapper.js';
import { DataRange1D } from './data-range.js';

/** A ColorMapper's stops, steps and range, kept to make others from. */
export class ColorMapTemplate {
  segmentMap: SegmentMap = { red: [], green: [], blue: [] };
  steps = DEFAULT_STEPS;
  rangeLowSetting: End = 'auto';
  rangeHighSetting: End = 'auto';

  constructor(colormap?: ColorMapper) {
    if (colormap) this.fromColormap(colormap);
  }

  static fromColormap(colormap: ColorMapper): ColorMapTemplate {
    return new ColorMapTemplate(colormap);
  }

  /** Takes on the settings of `colormap`. */
  fromColormap(colormap: ColorMapper): this {
    const { segmentMap, steps, range } = colormap;
    this.segmentMap = segmentMap;
    this.steps = steps;
    this.rangeLowSetting = range.low;
    this.rangeHighSetting = range.high;
    return this;
  }

  toColormap(range?: DataRange1D): ColorMapper {
    range ??= new DataRange1D({ low: this.rangeLowSetting, high: this.rangeHighSetting });
    return new ColorMapper(this.segmentMap, { steps: this.steps, range });
  }
}
