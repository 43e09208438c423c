import { refuse } from '../checks.js';
import type { OpenRange } from '../mappings/descriptors.js';

/** One end of a data range. "auto" is the smallest, or largest, of the data being mapped. */
export type End = number | 'auto';

export interface Limits {
  readonly low: End;
  readonly high: End;
}

export function checkNumber(option: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  refuse(option, 'a finite number', value);
}

export function checkLimits({ low, high }: Limits): Limits {
  for (const [name, end] of Object.entries({ low, high })) {
    if (end === 'auto' || Number.isFinite(end)) continue;
    refuse(name, 'a finite number or "auto"', end);
  }
  return { low, high };
}

export function isAutomatic({ low, high }: Limits): boolean {
  return low === 'auto' || high === 'auto';
}

/** The limits as a `sequential` descriptor spells them. */
export function toInRange({ low, high }: Limits): OpenRange {
  return [low === 'auto' ? null : low, high === 'auto' ? null : high];
}
