/** Time zones as plain data, so that every host shows the same times without a zone database. */
import { DAY } from './duration.js';

/** A zone's offsets from UTC over the span of some data. The first and the last hold beyond it. */
export interface Zone {
  /** Such as "Europe/Oslo" or "UTC+05:30". */
  readonly name: string;
  /** The instants at which the offset changes, ascending, in milliseconds since 1970. */
  readonly transitions: readonly number[];
  /** Milliseconds ahead of UTC: before the first transition, and then from each one on. */
  readonly offsets: readonly number[];
}

export function offsetAt(time: number, zone?: Zone): number {
  if (!zone) return 0;
  let [low, high] = [0, zone.transitions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (zone.transitions[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return zone.offsets[low];
}

/** What the zone's clocks show at `time`, as the instant at which clocks in UTC show the same. */
export function toLocal(time: number, zone?: Zone): number {
  return time + offsetAt(time, zone);
}

/** When the zone's clocks show `local`: twice where they are set back, and never where they skip. */
export function instantsOf(local: number, zone?: Zone): number[] {
  const offsets = new Set([local - DAY, local + DAY].map((near) => offsetAt(near, zone)));
  return [...offsets]
    .filter((offset) => offsetAt(local - offset, zone) === offset)
    .map((offset) => local - offset);
}

/** The first instant at which clocks show `local`. A time that they skip moves on by the gap. */
export function fromLocal(local: number, zone?: Zone): number {
  return instantsOf(local, zone)[0] ?? local - offsetAt(local - DAY, zone);
}

/** Such as "+05:30". */
export function formatOffset(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
