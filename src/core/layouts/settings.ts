/** Checks of a layout's options. Each returns the value, or `fallback` if there is none. */
import { GraphinkError, quote } from '../errors.js';

function numberThat(words: string, isAllowed: (value: number) => boolean) {
  return (option: string, value: unknown, fallback: number): number => {
    if (value === undefined || value === null) return fallback;
    if (typeof value === 'number' && Number.isFinite(value) && isAllowed(value)) return value;
    throw new GraphinkError(`\`${option}\` must be ${words}, not ${quote(value)}.`);
  };
}

export const finite = numberThat('a finite number', () => true);
export const positive = numberThat('a number above 0', (value) => value > 0);
export const nonNegative = numberThat('a number from 0 up', (value) => value >= 0);
export const share = numberThat('a number from 0 to 1', (value) => value >= 0 && value <= 1);

export function flag(option: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined || value === null) return fallback;
  if (typeof value === 'boolean') return value;
  throw new GraphinkError(`\`${option}\` must be true or false, not ${quote(value)}.`);
}
