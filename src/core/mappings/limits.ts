import type { OpenRange } from './descriptors.js';

/** One end of a data range. "auto" is the smallest, or largest, of the data being mapped. */
export type End = number | 'auto';

export interface Limits {
  readonly low: End;
  readonly high: End;
}

export function isAutomatic({ low, high }: Limits): boolean {
  return low === 'auto' || high === 'auto';
}

/** The limits as a `sequential` descriptor spells them. */
export function toInRange({ low, high }: Limits): OpenRange {
  return [low === 'auto' ? null : low, high === 'auto' ? null : high];
}
