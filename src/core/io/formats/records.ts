/** For formats with a record on each line. */
import { checkLineLengths, errorAt } from '../decoding/lines.js';
import { quote } from '../../errors.js';
import { parseLiteral } from './values/numbers.js';

export interface TextLine {
  /** Trimmed, and never empty. */
  readonly line: string;
  readonly offset: number;
}

/** The lines from `start` on that are not blank. */
export function* filledLines(text: string, start = 0): Generator<TextLine, void> {
  checkLineLengths(text);
  for (const { 0: line, index } of text.slice(start).matchAll(/\S[^\n]*/g)) {
    yield { line: line.trimEnd(), offset: start + index };
  }
}

/** The first whole lines from `start`, which are enough to tell a format by. */
export function firstLines(text: string, start = 0): string[] {
  const end = start + 8192;
  const lines = Array.from(filledLines(text.slice(start, end)), ({ line }) => line);
  return text.length > end ? lines.slice(0, -1) : lines;
}

/** A number, also with Fortran's exponent, as in 1.5D+02. */
export function numberAt(text: string, offset: number, word: string): number {
  const value = parseLiteral(word) ?? parseLiteral(word.replace(/d(?=[+-]?\d+$)/i, 'e'));
  if (value !== undefined) return Number(value);
  if (/^nan?$/i.test(word)) return NaN;
  throw errorAt(text, offset, `${quote(word)} is not a number.`);
}
