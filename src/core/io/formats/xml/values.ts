import { pack, toHex } from '../../../color/rgba.js';
import type { Scalar } from '../../../data/column.js';
import { isUpTo } from '../../../guards.js';
import { parseIsoDate } from '../../../data/iso-date.js';
import { parseLiteral } from '../values/numbers.js';

export type Value = Scalar | Date | readonly Scalar[];

/** Gives null for a missing value, and undefined for text that is not of the type. */
export type Parse = (text: string) => Value | null | undefined;

const MISSING = /^(?:|[+-]?nan|na|null|none)$/i;
const NUMBER_TYPE = /^(?:int|(?:big)?integer|long|short|byte|float|double|bigdecimal)$/;
const LIST_ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"\s*(?=,|$)|'((?:[^'\\]|\\.)*)'\s*(?=,|$)|([^,]+))/g;

export function asText(text: string): string {
  return text;
}

export function asNumber(text: string): number | string | null | undefined {
  const word = text.trim();
  return parseLiteral(word) ?? (MISSING.test(word) ? null : undefined);
}

function asBoolean(text: string): boolean | null | undefined {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === '1') return true;
  if (word === 'false' || word === '0') return false;
  return MISSING.test(word) ? null : undefined;
}

/** A number, or an XML Schema date, which is in UTC unless it says otherwise. */
export function asTime(text: string): Value | null {
  const number = asNumber(text);
  if (number !== undefined) return number;
  const time = parseIsoDate(text.trim());
  return Number.isNaN(time) ? text : new Date(time);
}

/** GEXF 1.3 writes "[a, 'b, c']"; earlier versions part the items with "|", ";" or ",". */
function splitList(text: string): string[] {
  const list = text.trim();
  if (list.startsWith('[') && list.endsWith(']')) {
    return Array.from(
      list.slice(1, -1).trim().matchAll(LIST_ITEM),
      ([, double, single, bare]) => (double ?? single)?.replace(/\\(["'\\])/g, '$1') ?? bare.trim(),
    );
  }
  const separator = ['|', ';'].find((mark) => list.includes(mark)) ?? ',';
  return list === '' ? [] : list.split(separator).map((item) => item.trim());
}

function scalarParser(type: string): (text: string) => Scalar | null | undefined {
  if (NUMBER_TYPE.test(type)) return asNumber;
  return type === 'boolean' || type === 'bool' ? asBoolean : asText;
}

/** The parser for a type of GraphML or GEXF. A type that neither knows is text. */
export function parserFor(declared = 'string'): Parse {
  const type = declared.trim().toLowerCase();
  if (type === 'date' || type === 'datetime') return asTime;
  if (!type.startsWith('list')) return scalarParser(type);
  const parse = scalarParser(type.slice('list'.length));
  return (text) => splitList(text).map((item) => parse(item) ?? item);
}

/** "#rrggbb", with a fourth pair if `alpha` is below 1. Undefined unless the three are bytes. */
export function hexColor(rgb: readonly unknown[], alpha = 1): string | undefined {
  const [r, g, b] = rgb.map(Number);
  if (![r, g, b].every((byte) => isUpTo(byte, 255))) return undefined;
  return toHex(pack(r, g, b, isUpTo(alpha, 1) ? 255 * alpha : 255));
}
