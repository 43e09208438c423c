/** Tests of values whose type nobody has vouched for. */

export type Properties = Readonly<Record<string, unknown>>;

/** Arrays pass too. */
export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

export function isRecord(value: unknown): value is Properties {
  return isObject(value) && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Whether `value` is a number from 0 to `most`. */
export function isUpTo(value: unknown, most: number): value is number {
  return typeof value === 'number' && value >= 0 && value <= most;
}
