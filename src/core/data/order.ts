import type { CategoryColumn, Level } from './column.js';
import { formatLevel } from './describe.js';

/** JavaScript's own `<` compares UTF-16 units, which puts an emoji before "ﬁ". */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Ignores case, and puts "group 2" before "group 10". The same in every host, unlike `Intl`. */
function readingKey(level: Level): string {
  return formatLevel(level)
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

/** The given codes in the order a reader expects: the column's own, else numbers and then text. */
export function inReadingOrder({ levels, ordered }: CategoryColumn, codes: number[]): number[] {
  if (ordered) return [...codes].sort((a, b) => a - b);
  const keys = new Map(codes.map((code) => [code, readingKey(levels[code])]));
  return [...codes].sort((a, b) => {
    const [first, second] = [levels[a], levels[b]];
    if (typeof first === 'number' && typeof second === 'number') return first - second || 0;
    if (typeof first === 'number' || typeof second === 'number') {
      return typeof first === 'number' ? -1 : 1;
    }
    return compareText(keys.get(a) ?? '', keys.get(b) ?? '') || a - b;
  });
}
