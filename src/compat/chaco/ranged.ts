import { GraphinkError, quote } from '../../core/errors.js';
import type { Limits } from '../../core/mappings/limits.js';
import { DataRange1D } from './data-range.js';
import { Mapper } from '../../api/mapper.js';

export type Numbers = ArrayLike<number | Date | null>;

export function toNumbers(values: Numbers): Float64Array {
  if (values instanceof Float64Array) return values;
  if (typeof values !== 'object' || typeof values?.length !== 'number') {
    throw new GraphinkError(`expected an array of numbers, not ${quote(values)}.`);
  }
  return Float64Array.from(values, (value) => {
    if (value == null || typeof value === 'number' || value instanceof Date) {
      return Number(value ?? NaN);
    }
    throw new GraphinkError(`expected a number, not ${quote(value)}.`);
  });
}

/** A mapper whose state includes the ends of one range, which others may share. */
export abstract class RangedMapper<State extends Limits> extends Mapper {
  private followed!: DataRange1D;
  private unfollow?: () => void;

  protected constructor(
    private settings: State,
    range = new DataRange1D(),
  ) {
    super();
    this.range = range;
  }

  get range(): DataRange1D {
    return this.followed;
  }

  set range(range: DataRange1D) {
    if (!(range instanceof DataRange1D)) {
      throw new GraphinkError(`\`range\` must be a DataRange1D, not ${quote(range)}.`);
    }
    this.unfollow?.();
    this.followed = range;
    this.unfollow = range.onUpdated(() => this.fireUpdated());
    this.fireUpdated();
  }

  protected get state(): State {
    return { ...this.settings, low: this.range.low, high: this.range.high };
  }

  protected set state(state: State) {
    this.settings = state;
    if (state.low === this.range.low && state.high === this.range.high) this.fireUpdated();
    else this.range.setBounds(state.low, state.high);
  }
}
