/** Round dates and round durations. */
import { range, ticks } from 'd3-array';
import { scaleUtc } from 'd3-scale';
import { formatDate } from '../data/describe.js';
import { DAY, HOUR, MINUTE, SECOND } from '../data/duration.js';
import { fromLocal, offsetAt, toLocal, type Zone } from '../data/zone.js';

/** The steps that divide a clock evenly. Shorter and longer ones are decimal. */
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  DAY,
];

/** Instants that are round on the zone's clocks and calendars. */
export function dateTicks(low: number, high: number, count: number, zone?: Zone): number[] {
  const inUtc = (from: number, to: number) => scaleUtc([from, to], [0, 1]).ticks(count).map(Number);
  // Steps of an hour or less stay evenly spaced while the clocks change.
  if (high - low <= count * HOUR) {
    const offset = offsetAt(low, zone);
    return inUtc(low + offset, high + offset).map((local) => local - offset);
  }
  const found = inUtc(toLocal(low, zone), toLocal(high, zone)).map((at) => fromLocal(at, zone));
  return [...new Set(found)].filter((time) => time >= low && time <= high);
}

export function dateLabels(data: number[], zone?: Zone): string[] {
  const labels = data.map((time) => formatDate(time, zone));
  for (const tail of [/-01-01$/, /(?<=-\d\d)-01$/]) {
    if (labels.every((label) => tail.test(label))) return labels.map((l) => l.replace(tail, ''));
  }
  return labels;
}

export function durationTicks(low: number, high: number, count: number): number[] {
  const wanted = (high - low) / count;
  if (wanted < SECOND) return ticks(low, high, count);
  if (wanted > DAY) return ticks(low / DAY, high / DAY, count).map((days) => days * DAY);
  const misfit = (step: number) => Math.abs(Math.log(step / wanted));
  const step = CLOCK_STEPS.reduce((best, next) => (misfit(next) < misfit(best) ? next : best));
  return range(Math.ceil(low / step), Math.floor(high / step) + 1).map((at) => at * step + 0);
}

/** The roundest duration from `low` to `high`, given a way to find the roundest number. */
export function roundestDuration(
  low: number,
  high: number,
  roundest: (low: number, high: number) => number,
): number {
  for (const step of [...CLOCK_STEPS].reverse()) {
    const value = Math.round((low / 2 + high / 2) / step) * step;
    if (value < low || value > high) continue;
    return step === DAY ? roundest(low / DAY, high / DAY) * DAY : value;
  }
  return roundest(low, high);
}
