/** One colour on each line: three numbers or a hex code. */
import { GraphinkError, quote } from '../../../core/errors.js';
import type { Row } from '../rows.js';

const HEX = /^(#?[\da-f]{6}|#[\da-f]{3}|#[\da-f]{8})$/i;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** CMasher's comments, and the header that numpy.savetxt writes. */
const COMMENT = /\/\/.*|(^|\s)#(\s.*|$)/;

/** A line has one kind of separator, so that a decimal comma cannot pass for one. */
function cellsOf(line: string): string[] {
  const separator = [';', ','].find((mark) => line.includes(mark)) ?? /\s+/;
  const cells = line.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

export function textRows(text: string): Row[] {
  return text.split('\n').flatMap((whole, index): Row[] => {
    const place = `line ${index + 1}`;
    const line = whole.replace(COMMENT, '').trim();
    const cells = cellsOf(line);
    if (cells.length === 0) return [];
    if (cells.length === 1 && HEX.test(cells[0])) return [{ place, value: cells[0] }];
    if (cells.length === 3 && cells.every((cell) => NUMBER.test(cell))) {
      return [{ place, value: cells.map(Number) }];
    }
    throw new GraphinkError(
      `${place}: expected three numbers, such as "0.2 0.5 1", or one hex code, ` +
        `not ${quote(line)}. Start a comment or a heading with "//".`,
    );
  });
}
