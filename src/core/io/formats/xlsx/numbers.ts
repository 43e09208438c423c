/** A cell's number as text. Only its number format tells that it is a date (ECMA-376, 18.8.30). */
import { each, type Parts } from './parts.js';

/** A number stands for the digits of a code that is padded with zeros, such as 007. */
export type NumberStyle = 'plain' | 'date' | 'time' | number;

const DAY = 86_400_000;
/** The serial number of 1 January 1970 in each of Excel's date systems. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
/** The 1900 system counts a 29 February 1900, which never was. */
const FIRST_OF_MARCH = 61;
const YEAR_10000 = Date.UTC(10_000, 0);
const LONGEST_CODE = 255;
/** Quoted and escaped text, padding, and colours, conditions and locales in brackets. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi;

export type Epoch = keyof typeof UNIX_EPOCH;

function builtInStyle(id: number): NumberStyle {
  const isIn = (first: number, last: number) => id >= first && id <= last;
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return 'time';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'date' : 'plain';
}

function styleOf(code: string): NumberStyle {
  if (/^0{2,20}$/.test(code)) return code.length;
  const letters = code.slice(0, LONGEST_CODE).replace(LITERAL, '');
  if (/[dy]/i.test(letters)) return 'date';
  if (/[hs]|\[m/i.test(letters)) return 'time';
  return /m/i.test(letters) ? 'date' : 'plain';
}

/** The style for each value of a cell's `s`. */
export function readStyles(parts: Parts, path: string): NumberStyle[] {
  const custom = new Map<number, NumberStyle>();
  const ids: number[] = [];
  const formats = each('numFmt', ({ numFmtId, formatCode = '' }) => {
    custom.set(Number(numFmtId), styleOf(formatCode));
  });
  const cells = each('xf', ({ numFmtId }) => void ids.push(Number(numFmtId)));
  parts.read(path, 'stylesheet', {
    child: (name) => (name === 'numFmts' ? formats : name === 'cellXfs' ? cells : undefined),
  });
  return ids.map((id) => custom.get(id) ?? builtInStyle(id));
}

function spellTime(days: number): string {
  const time = Math.round(days * DAY);
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, '0');
  return hours + new Date(time % DAY).toISOString().slice(13, -1).replace('.000', '');
}

/** Dates are in ISO 8601, and times of day and durations are as in "26:30:00". */
export function spellNumber(value: number, style: NumberStyle, epoch: Epoch): string {
  if (style === 'plain' || value < 0) return String(value);
  if (typeof style === 'number') {
    return String(value).padStart(Number.isInteger(value) ? style : 0, '0');
  }
  const serial = epoch === 1900 && value < FIRST_OF_MARCH - 1 ? value + 1 : value;
  const time = Math.round((serial - UNIX_EPOCH[epoch]) * DAY);
  if (time >= YEAR_10000) return String(value);
  if (style === 'time' || (epoch === 1900 && value < 1)) return spellTime(value);
  return new Date(time).toISOString().replace(/(?:(?:T00:00:00)?\.000)?Z$/, '');
}
