import { ticks } from 'd3-array';
import { format } from 'd3-format';
import type { Column } from '../data/column.js';
import { formatLevel } from '../data/describe.js';
import { formatDuration } from '../data/duration.js';
import type { Domain } from './domain.js';
import { unitFor } from '../magnitude.js';
import { clamp } from '../numbers.js';
import { dateLabels, dateTicks, durationTicks, roundestDuration } from './time-ticks.js';

const COARSE = 1e-318;

export interface Labelled {
  readonly datum: number;
  readonly label: string;
}

/** Whether the column counts something, so that a fraction would make no sense. */
function isWhole(column: Column): boolean {
  if (column.type === 'date' || column.type === 'duration') return false;
  return column.type === 'category' || column.values.every((v) => !v || Number.isInteger(v));
}

/** Years stay ungrouped; very large and very small numbers get short. */
function numberLabels(data: number[]): string[] {
  const largest = Math.max(...data.map(Math.abs));
  const spell = (digits: number) => (value: number) => {
    const size = Math.abs(value);
    // So few bits are left here that 1e-323 would be spelled 9.88e-324.
    if (size > 0 && size < COARSE) return String(value).replace('-', value < 0 ? '−' : '-');
    if (size >= 1e15 || (size > 0 && size < 1e-4)) return format(`.${digits - 1}~e`)(value);
    if (size >= 1e6) return format(`.${digits}~s`)(value).replace('G', 'B');
    if (Number.isInteger(value) || size >= 10 ** digits) {
      return format(largest >= 1e4 ? `,.${Math.max(0, digits - 6)}~f` : '.0f')(value);
    }
    return format(`.${digits}~r`)(value);
  };
  for (let digits = 3; ; digits++) {
    const labels = data.map(spell(digits));
    const isFaithful = data.every((value) => Number(value.toPrecision(digits)) === value);
    if (digits >= 15 || (new Set(labels).size === labels.length && (isFaithful || digits > 3))) {
      return labels;
    }
  }
}

export function logTicks(low: number, high: number, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.max(1, Math.ceil((last - first - 1) / (count + 1)));
  const pick = (leads: number[]) => {
    const found: number[] = [];
    for (let power = Math.ceil(first / stride) * stride; power <= last; power += stride) {
      found.push(...leads.map((lead) => Number(`${lead}e${power}`)));
    }
    return found.filter((value) => value >= low && value <= high);
  };
  return [[1], [1, 3], [1, 2, 5]].map(pick).find(({ length }) => length >= 3) ?? [];
}

/** The number with the fewest digits from `low` to `high`. */
function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const middle = low / 2 + high / 2;
  const top = Math.ceil(Math.log10(Math.max(-low, high)));
  for (let power = top; power > top - 15; power--) {
    for (const lead of [10, 5]) {
      const value = Number(`${Math.round(middle / (lead * 10 ** power)) * lead}e${power}`);
      if (value >= low && value <= high) return value;
    }
  }
  return middle;
}

/** The roundest value near each of `count` evenly spaced places. */
function spacedValues(valueAt: (share: number) => number, count: number, column: Column): number[] {
  const whole = isWhole(column);
  const reach = 0.25 / (count - 1);
  const found = Array.from({ length: count }, (_, index) => {
    const near = [-reach, reach].map((offset) => valueAt(index / (count - 1) + offset));
    const [low, high] = [Math.min(...near), Math.max(...near)];
    if (column.type === 'duration') return roundestDuration(low, high, roundestBetween);
    const value = roundestBetween(low, high);
    return whole ? Math.round(value) : value;
  });
  return [...new Set(found)].sort((a, b) => a - b);
}

/** d3's arithmetic overflows on extreme numbers, so their decimal exponent is set aside. */
function linearTicks(low: number, high: number, count: number): number[] {
  if (unitFor([low, high]) === 1) return ticks(low, high, count);
  const shifted = (value: number, by: number) => {
    const [digits, exponent] = value.toExponential().split('e');
    return Number(`${digits}e${Number(exponent) + by}`);
  };
  const power = Math.floor(Math.log10(Math.max(-low, high)));
  const found = ticks(shifted(low, -power), shifted(high, -power), count);
  return [...new Set(found.map((tick) => shifted(tick, power)))];
}

function roundValues(domain: Domain, column: Column, count: number): number[] {
  const [low, high] = [Math.min(domain.low, domain.high), Math.max(domain.low, domain.high)];
  if (low === high) return [low];
  if (column.type === 'date') return dateTicks(low, high, count, column.zone);
  const spaced = (valueAt: (share: number) => number) =>
    spacedValues(valueAt, count, column).filter((value) => value >= low && value <= high);
  if (domain.valueAt) return spaced(domain.valueAt);
  if (column.type === 'duration') {
    if (!domain.log) return durationTicks(low, high, count);
    return spaced((share) => low * (high / low) ** clamp(share, 0, 1));
  }
  const logs = domain.log ? logTicks(low, high, count) : [];
  const found = logs.length > 0 ? logs : linearTicks(low, high, count);
  return isWhole(column) ? found.filter(Number.isInteger) : found;
}

/** Values spelled alike, as the ticks of one axis. */
export function labelled(data: number[], column: Column): Labelled[] {
  let labels: string[];
  if (column.type === 'category' && column.levels.some((level) => typeof level !== 'number')) {
    const levels = column.ordered ? column.levels : [false, true];
    labels = data.map((datum) => formatLevel(levels[datum] ?? datum));
  } else if (column.type === 'duration') {
    labels = data.map(formatDuration);
  } else {
    labels = column.type === 'date' ? dateLabels(data, column.zone) : numberLabels(data);
  }
  return data.map((datum, index) => ({ datum, label: labels[index] }));
}

/** Round values for the axis of a bar. */
export function axisTicks(domain: Domain, column: Column, count = 5): Labelled[] {
  const found = roundValues(domain, column, count);
  const ends = [...new Set([domain.low, domain.high])].sort((a, b) => a - b);
  return labelled(found.length >= 2 ? found : ends, column);
}

/** Three or four values for graduated symbols. Counts show their true ends. */
export function stepTicks(domain: Domain, column: Column): Labelled[] {
  if (domain.low === domain.high) return labelled([domain.low], column);
  let found = roundValues(domain, column, 4);
  if (found.length < 2 || isWhole(column)) {
    const inner = found.filter((value) => Math.abs(domain.place(value) - 0.5) < 0.36);
    found = [domain.low, ...inner, domain.high].sort((a, b) => a - b);
  }
  if (found.length <= 4) return labelled(found, column);
  const shares = found.length % 3 === 1 || found.length > 5 ? [0, 1 / 3, 2 / 3, 1] : [0, 0.5, 1];
  const kept = shares.map((share) => found[Math.round(share * (found.length - 1))]);
  return labelled(kept, column);
}
