/** Small parts from which the description of a valid Figure is built. */
import { GraphinkError, listChoices, quote, suggest } from '../../errors.js';
import { isRecord } from '../../guards.js';

/**
 * Checks the value at `path`, and returns it as the core wants it. What needs no change keeps its
 * identity, by which the Resolver remembers results.
 */
export type Validator = (value: unknown, path: string) => unknown;

/** A validator for every key of `T`, so that a field without a check does not compile. */
export type Shapes<T> = { readonly [Key in keyof T]-?: Validator };

export function refuse(path: string, problem: string): never {
  throw new GraphinkError(`this is not a valid figure: ${path || 'it'} ${problem}.`);
}

export function mismatch(path: string, wanted: string, value: unknown): never {
  if (value === undefined) refuse(path, 'is missing');
  return refuse(path, `must be ${wanted}, not ${quote(value)}`);
}

export function such(wanted: string, holds: (value: unknown) => boolean): Validator {
  return (value, path) => (holds(value) ? value : mismatch(path, wanted, value));
}

export const flag = such('true or false', (value) => typeof value === 'boolean');
export const number = such('a number', (value) => typeof value === 'number');
export const finite = such('a finite number', Number.isFinite);
export const text = such('text', (value) => typeof value === 'string');

export function whole(low: number, high: number): Validator {
  const holds = (value: unknown) =>
    typeof value === 'number' && Number.isInteger(value) && value >= low && value <= high;
  return such(`a whole number from ${low} to ${high}`, holds);
}

export function choice(...choices: readonly string[]): Validator {
  return such(`one of ${listChoices(choices)}`, (value) => choices.some((one) => one === value));
}

export function nullable(shape: Validator): Validator {
  return (value, path) => (value === null ? value : shape(value, path));
}

/** Null is how many languages write "left out". */
export function optional(shape: Validator): Validator {
  return (value, path) => (value === null || value === undefined ? undefined : shape(value, path));
}

export function allOptional<Key extends string>(
  shapes: Record<Key, Validator>,
): Record<Key, Validator> {
  const entries = Object.entries<Validator>(shapes).map(([key, shape]) => [key, optional(shape)]);
  return Object.fromEntries(entries);
}

function eachOf(items: unknown[], path: string, shapeAt: (index: number) => Validator): unknown[] {
  const read = Array.from(items, (item, index) => shapeAt(index)(item, `${path}[${index}]`));
  return read.every((item, index) => Object.is(item, items[index])) ? items : read;
}

export function list(item: Validator, most: number): Validator {
  return (value, path) => {
    if (!Array.isArray(value)) mismatch(path, 'a list', value);
    if (value.length > most)
      refuse(path, `has ${value.length} items, and at most ${most} are read`);
    return eachOf(value, path, () => item);
  };
}

export function pair(first: Validator, second = first): Validator {
  return (value, path) => {
    if (!Array.isArray(value) || value.length !== 2) mismatch(path, 'a list of two', value);
    return eachOf(value, path, (index) => (index === 0 ? first : second));
  };
}

export function record<T>(shapes: Shapes<T>): Validator {
  const known = Object.keys(shapes);
  return (value, path) => {
    if (!isRecord(value)) mismatch(path, 'an object', value);
    let read: Record<string, unknown> = value;
    for (const [key, shape] of Object.entries<Validator>(shapes)) {
      const item = shape(value[key], path ? `${path}.${key}` : key);
      if (Object.is(item, value[key])) continue;
      read = { ...read, [key]: item };
      if (item === undefined) delete read[key];
    }
    const stray = Object.keys(value).find(
      (key) => !known.includes(key) && value[key] !== undefined,
    );
    if (stray === undefined) return read;
    const hint = suggest(stray, known);
    throw new GraphinkError(
      `this is not a valid figure: ${path || 'it'} has no field ${quote(stray)}.${hint}`,
    );
  };
}

/** An object whose `tag` says which validator it has. */
export function tagged<Name extends string>(
  tag: string,
  shapes: Record<Name, Validator>,
): Validator {
  const name = choice(...Object.keys(shapes));
  return (value, path) => {
    if (!isRecord(value)) mismatch(path, `an object with ${quote(tag)}`, value);
    return shapes[name(value[tag], `${path}.${tag}`) as Name](value, path);
  };
}

/** An object that is known by one of its keys. Anything else must fit `otherwise`. */
export function keyed(shapes: Record<string, Validator>, otherwise: Validator): Validator {
  return (value, path) => {
    const key = isRecord(value) && Object.keys(shapes).find((name) => value[name] !== undefined);
    return (key ? shapes[key] : otherwise)(value, path);
  };
}
