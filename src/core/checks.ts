/** Checks of an option's value. Each takes the option's name in camelCase. */
import { GraphinkError, quote } from './errors.js';

export function refuse(option: string, wanted: string, value: unknown): never {
  throw new GraphinkError(`\`${option}\` must be ${wanted}, not ${quote(value)}.`);
}

/** Makes a check that returns the value, or undefined for an option that is not set. */
export function checkThat<T>(wanted: string, isAllowed: (value: T) => boolean) {
  return (option: string, value: unknown): T | undefined => {
    if (value === undefined || value === null) return undefined;
    return isAllowed(value as T) ? (value as T) : refuse(option, wanted, value);
  };
}

function numberThat(wanted: string, isAllowed: (value: number) => boolean) {
  return checkThat<number>(wanted, (value) => Number.isFinite(value) && isAllowed(value));
}

export const finite = numberThat('a finite number', () => true);
export const positive = numberThat('a number above 0', (value) => value > 0);
export const nonNegative = numberThat('a number from 0 up', (value) => value >= 0);
export const share = numberThat('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const whole = numberThat('a whole number', Number.isSafeInteger);
export const flag = checkThat<boolean>('true or false', (value) => typeof value === 'boolean');

export function countUpTo(most: number) {
  return numberThat(
    `a whole number from 1${most < Infinity ? ` to ${most}` : ''}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= most,
  );
}
