import { GraphinkError } from '../../errors.js';
import { formatCount } from '../../data/describe.js';

/** Ample for a row of the widest matrix. */
const LONGEST_LINE = 50_000_000;

/** The line that `offset` is on, from 1. Lines are counted only when there is a mistake to place. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  let index = text.indexOf('\n');
  for (; index >= 0 && index < offset; index = text.indexOf('\n', index + 1)) line++;
  return line;
}

export function errorAt(text: string, offset: number, cause: string): GraphinkError {
  return new GraphinkError(`line ${lineAt(text, offset)}: ${cause}`);
}

/** For formats with a record on each line, whose readers would split an endless one into pieces. */
export function checkLineLengths(text: string): void {
  for (let start = 0; text.length - start > LONGEST_LINE;) {
    const next = text.lastIndexOf('\n', start + LONGEST_LINE) + 1;
    if (next <= start) {
      throw errorAt(text, start, `this line has over ${formatCount(LONGEST_LINE)} characters.`);
    }
    start = next;
  }
}

/**
 * A function from the start of a line to that of the first, from there on, that the pattern
 * `skipped` does not match whole. One search passes any number of lines.
 */
export function lineSkipper(skipped: string): (text: string, start: number) => number {
  const line = `(?:${skipped})(?![^\\n])`;
  const [here, next] = [new RegExp(line, 'y'), new RegExp(`\\n(?!${line})`, 'g')];
  return (text, start) => {
    here.lastIndex = next.lastIndex = start;
    if (!here.test(text)) return start;
    return next.test(text) ? next.lastIndex : text.length;
  };
}
