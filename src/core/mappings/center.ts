import { refuse } from '../checks.js';
import { GraphinkError } from '../errors.js';
import type { OpenRange, Sequential } from './descriptors.js';
import { extent, linearDomain, logDomain, type Domain } from './domain.js';

function checkCenter({ center, scale = 'lin', transform, also }: Sequential): number {
  if (typeof center !== 'number' || !Number.isFinite(center)) {
    refuse('center', 'a finite number', center);
  }
  if ((scale !== 'lin' && scale !== 'log') || transform || also?.length) {
    throw new GraphinkError(
      '`center` goes only with the scales "lin" and "log", since others would move the middle.',
    );
  }
  if (scale === 'log' && center <= 0) refuse('center', 'above 0 on a "log" scale', center);
  return center;
}

/**
 * A domain with `center` in its middle. Open ends lie equally far from it, so that equal departures
 * look equally strong. Given ends stay, and each half then has a slope of its own.
 */
export function centredDomain(
  mapping: Sequential,
  values: Float64Array,
  [first, last]: OpenRange = [null, null],
): Domain {
  const center = checkCenter(mapping);
  const log = mapping.scale === 'log';
  const mirror = (value: number) => (log ? center * (center / value) : center + (center - value));
  const ends = [first, last].filter((end) => end !== null);
  const known = [center, ...ends, ...(extent(values, log ? 0 : -Infinity) ?? [])];
  const reach = Float64Array.from([...known, ...known.map(mirror)]);
  const [least, most] = extent(reach, log ? 0 : -Infinity) ?? [center, center];
  const [low, high] = [first ?? least, last ?? most];
  if (ends.length > 0 && Math.sign(center - low) * Math.sign(high - center) <= 0) {
    refuse('center', `between the ends of the range, ${low} and ${high}`, center);
  }
  const domainOf = (...range: OpenRange) => (log ? logDomain : linearDomain)(values, range);
  const isEven = low === least && high === most;
  if (isEven) return domainOf(low, high);
  const [lower, upper] = [domainOf(low, center), domainOf(center, high)];
  const place = (value: number) => (lower.place(value) + upper.place(value)) / 2;
  return { low: lower.low, high: upper.high, log, place };
}
