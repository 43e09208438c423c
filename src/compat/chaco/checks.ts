import { refuse } from '../../core/checks.js';
import type { Limits } from '../../core/mappings/limits.js';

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
