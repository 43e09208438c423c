import { type End, type Limits } from '../../core/mappings/limits.js';
import { checkLimits } from './checks.js';
import { Updating } from '../../api/mapper.js';

/** The span of data that a mapper covers. Mappers that share one change together. */
export class DataRange1D extends Updating {
  private limits: Limits;

  constructor({ low = 'auto', high = 'auto' }: Partial<Limits> = {}) {
    super();
    this.limits = checkLimits({ low, high });
  }

  get low(): End {
    return this.limits.low;
  }
  set low(low: End) {
    this.setBounds(low, this.high);
  }

  get high(): End {
    return this.limits.high;
  }
  set high(high: End) {
    this.setBounds(this.low, high);
  }

  /** Sets both ends as one change. */
  setBounds(low: End, high: End): void {
    if (low === this.low && high === this.high) return;
    this.limits = checkLimits({ low, high });
    this.fireUpdated();
  }
}

type Corner = readonly [x: End, y: End];

/** A range each way, for a GridMapper. */
export class DataRange2D extends Updating {
  readonly xRange: DataRange1D;
  readonly yRange: DataRange1D;

  constructor({ low, high }: { readonly low?: Corner; readonly high?: Corner } = {}) {
    super();
    this.xRange = new DataRange1D({ low: low?.[0], high: high?.[0] });
    this.yRange = new DataRange1D({ low: low?.[1], high: high?.[1] });
    for (const range of [this.xRange, this.yRange]) range.onUpdated(() => this.fireUpdated());
  }

  get low(): Corner {
    return [this.xRange.low, this.yRange.low];
  }
  set low(low: Corner) {
    this.setBounds(low, this.high);
  }

  get high(): Corner {
    return [this.xRange.high, this.yRange.high];
  }
  set high(high: Corner) {
    this.setBounds(this.low, high);
  }

  setBounds(low: Corner, high: Corner): void {
    checkLimits({ low: low[0], high: high[0] });
    // x comes last, so that it is the one that an aspect lock keeps.
    this.yRange.setBounds(low[1], high[1]);
    this.xRange.setBounds(low[0], high[0]);
  }
}
