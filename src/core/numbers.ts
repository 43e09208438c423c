/** `value`, brought within `least` and `most`. Where they cross, `least` wins. NaN stays NaN. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function toHundredths(value: number): number {
  return Math.round(100 * value) / 100;
}
