import { GraphinkError, quote, suggest } from '../errors.js';
import { isUpTo } from '../guards.js';
import { cssNames, parseCss } from './css.js';
import { matplotlibNames, parseMatplotlib } from './matplotlib.js';
import { pack, type Rgba } from './rgba.js';

export { channels, contrast, pack, toHex, type Rgba } from './rgba.js';

const SPELLINGS =
  'Use a CSS colour such as "steelblue", "#4682b4" or "rgb(70 130 180)", ' +
  'a matplotlib name such as "tab:blue", or a tuple of red, green and blue.';
const TUPLE_RULE =
  'A tuple is (r, g, b) or (r, g, b, a), with r, g and b all from 0 to 1 or from 0 to 255 ' +
  'and a from 0 to 1, or else (colour, a).';

/** Whether `value` is a tuple whose channels cannot be fractions. */
function hasBytes(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const tuple: unknown = value.length === 2 ? value[0] : value;
  return Array.isArray(tuple) && (tuple[0] > 1 || tuple[1] > 1 || tuple[2] > 1);
}

function parseTuple(tuple: readonly unknown[], bytes: boolean): Rgba | null {
  if (tuple.length !== 3 && tuple.length !== 4) return null;
  const [r, g, b, alpha = 1] = tuple;
  if (!isUpTo(r, 255) || !isUpTo(g, 255) || !isUpTo(b, 255) || !isUpTo(alpha, 1)) return null;
  const scale = bytes ? 1 : 255;
  return pack(r * scale, g * scale, b * scale, alpha * 255);
}

function parsePlain(value: unknown, bytes: boolean): Rgba | null {
  if (typeof value === 'string') return parseCss(value) ?? parseMatplotlib(value);
  if (Array.isArray(value)) return parseTuple(value, bytes);
  return isUpTo(value, 0xffffffff) && Number.isInteger(value) ? value >>> 0 : null;
}

function parse(value: unknown, bytes: boolean): Rgba | null {
  if (!Array.isArray(value) || value.length !== 2) return parsePlain(value, bytes);
  const [base, alpha]: unknown[] = value;
  const color = parsePlain(base, bytes);
  if (color === null || !isUpTo(alpha, 1)) return null;
  return ((color & ~255) | Math.round(alpha * 255)) >>> 0;
}

function reject(value: unknown): never {
  const advice = Array.isArray(value) ? TUPLE_RULE : SPELLINGS;
  throw new GraphinkError(`${quote(value)} is not a colour.${nearNames(value)} ${advice}`);
}

function nearNames(value: unknown): string {
  if (typeof value !== 'string') return '';
  if (isCssColor(`#${value}`)) return ` Did you mean ${quote(`#${value}`)}?`;
  return suggest(value, [...cssNames(), ...matplotlibNames()]);
}

/** Any CSS or matplotlib spelling, a tuple, a `[colour, alpha]` pair or 0xRRGGBBAA; else null. */
export function parseColor(value: unknown): Rgba | null {
  return parse(value, hasBytes(value));
}

export function toColor(value: unknown): Rgba {
  return parseColor(value) ?? reject(value);
}

/** If any tuple runs to 255, all do: a dark entry of an 8-bit table looks like fractions. */
export function toColors(list: readonly unknown[]): Uint32Array {
  const bytes = list.some(hasBytes);
  return Uint32Array.from(list, (value) => parse(value, bytes) ?? reject(value));
}

/** Stricter than `parseColor`, for telling colours from data: "b", "0.5" and "C1" are data. */
export function isCssColor(text: string): boolean {
  return parseCss(text) !== null;
}
