import { pack, type Rgba } from './rgba.js';

/** Keeps sums finite, so that an infinite weight simply wins. */
const HEAVIEST = 1e290;

/**
 * The mean of `colors`, each weighted by how far its value exceeds `baseline`; their plain mean if
 * none does. Colours whose value is NaN take no part, and if all are NaN, so is the result.
 */
export function weightedMean(
  colors: ArrayLike<Rgba>,
  values: ArrayLike<number>,
  baseline: number,
): number {
  let isLevel = true;
  for (let layer = 0; layer < colors.length; layer++) isLevel &&= !(values[layer] > baseline);
  let [red, green, blue, alpha, total] = [0, 0, 0, 0, 0];
  for (let layer = 0; layer < colors.length; layer++) {
    if (Number.isNaN(values[layer])) continue;
    const weight = isLevel ? 1 : Math.min(HEAVIEST, Math.max(0, values[layer] - baseline));
    const color = colors[layer];
    red += weight * (color >>> 24);
    green += weight * ((color >>> 16) & 255);
    blue += weight * ((color >>> 8) & 255);
    alpha += weight * (color & 255);
    total += weight;
  }
  return total === 0 ? NaN : pack(red / total, green / total, blue / total, alpha / total);
}

/** `color`, with its opacity multiplied by that of `veil`. */
export function fadedBy(color: Rgba, veil: Rgba): Rgba {
  return ((color & ~255) | Math.round(((color & 255) * (veil & 255)) / 255)) >>> 0;
}
