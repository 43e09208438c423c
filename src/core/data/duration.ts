/** Lengths of time, in milliseconds, to and from text such as "1 h 30 min". */

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Months and years are not here, since their lengths vary. */
const NANOSECONDS: readonly (readonly [RegExp, number])[] = [
  [/^(w|weeks?)$/, 7 * DAY * 1e6],
  [/^(d|days?)$/, DAY * 1e6],
  [/^(h|hrs?|hours?)$/, HOUR * 1e6],
  [/^(mins?|minutes?)$/, MINUTE * 1e6],
  [/^(s|secs?|seconds?)$/, SECOND * 1e6],
  [/^(ms|milliseconds?)$/, 1e6],
  [/^(µs|us|microseconds?)$/, 1e3],
  [/^(ns|nanoseconds?)$/, 1],
];
const LONGEST_TEXT = 100;
const TERM = /(\d+(?:\.\d+)?) ?([a-zµ]+)[, ]*/g;
const CLOCK = /\+?(\d+):(\d\d):(\d\d(?:\.\d+)?)$/;

function term(amount: number, unit: string): string {
  return `${Number(amount.toPrecision(6))} ${unit}`;
}

function spellLength(length: number): string {
  if (length === 0) return '0 s';
  if (length < 1e-3) return term(length * 1e6, 'ns');
  if (length < 1) return term(length * 1e3, 'µs');
  if (length < SECOND) return term(length, 'ms');
  if (length < MINUTE) return term(length / SECOND, 's');
  const whole = Math.round(length);
  const terms = [
    [Math.floor(whole / DAY), 'd'],
    [Math.floor((whole % DAY) / HOUR), 'h'],
    [Math.floor((whole % HOUR) / MINUTE), 'min'],
    [(whole % MINUTE) / SECOND, 's'],
  ] as const;
  return terms.flatMap(([amount, unit]) => (amount > 0 ? `${amount} ${unit}` : [])).join(' ');
}

export function formatDuration(duration: number): string {
  const length = Math.abs(duration);
  return (duration < 0 ? '−' : '') + (length === Infinity ? '∞' : spellLength(length));
}

function nanoseconds(amount: string, unit: string): bigint | undefined {
  const size = NANOSECONDS.find(([names]) => names.test(unit))?.[1];
  if (size === undefined) return undefined;
  const [whole, fraction = ''] = amount.split('.');
  return (BigInt(whole + fraction) * BigInt(size)) / BigInt(10) ** BigInt(fraction.length);
}

/** In whole nanoseconds, so that equal durations give equal numbers however they are spelled. */
function total(terms: string[][]): bigint | undefined {
  return terms.reduce<bigint | undefined>((sum, [amount, unit]) => {
    const part = nanoseconds(amount, unit);
    return sum === undefined || part === undefined ? undefined : sum + part;
  }, BigInt(0));
}

/**
 * Reads "90 min", "1h30min" or Python's "-1 day, 23:00:00", where the sign belongs to the days
 * alone. Anything else gives NaN.
 */
export function parseDuration(text: string): number {
  if (text.length > LONGEST_TEXT) return NaN;
  const [, minus, body] = /^([-−]?)(.*)$/s.exec(text.trim().toLowerCase()) ?? [];
  const clock = CLOCK.exec(body);
  const words = body.slice(0, clock?.index);
  if (body === '' || words.replace(TERM, '') !== '') return NaN;
  const named = total(Array.from(words.matchAll(TERM), (match) => match.slice(1)));
  const shown = total(clock ? ['h', 'min', 's'].map((unit, at) => [clock[at + 1], unit]) : []);
  if (named === undefined || shown === undefined) return NaN;
  const negative = words === '' ? -shown : shown - named;
  return Number(`${minus ? negative : named + shown}e-6`);
}
