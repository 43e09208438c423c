import type { Scalar } from '../../graph/column.js';

export type Value = Scalar | Date | readonly Scalar[];

/** Gives null for a missing value, and undefined for text that is not of the type. */
export type Parse = (text: string) => Value | null | undefined;

const INTEGER = /^[+-]?\d+$/;
const RADIX = /^0[box]/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;
const MISSING = /^(?:|[+-]?nan|na|null|none)$/i;
const NUMBER_TYPE = /^(?:int|(?:big)?integer|long|short|byte|float|double|bigdecimal)$/;
const LIST_ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"\s*(?=,|$)|'((?:[^'\\]|\\.)*)'\s*(?=,|$)|([^,]+))/g;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;

export function asText(text: string): string {
  return text;
}

/** An integer too long for a double stays text, so that no digit is lost. */
export function asNumber(text: string): number | string | null | undefined {
  const word = text.trim();
  const value = Number(word);
  if (value === value && word !== '' && !RADIX.test(word)) {
    return Math.abs(value) > Number.MAX_SAFE_INTEGER && INTEGER.test(word) ? word : value;
  }
  if (INFINITE.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return MISSING.test(word) ? null : undefined;
}

function asBoolean(text: string): boolean | null | undefined {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === '1') return true;
  if (word === 'false' || word === '0') return false;
  return MISSING.test(word) ? null : undefined;
}

/** A number, or an XML Schema date, which is in UTC unless it says otherwise. */
export function asTime(text: string): Value | null {
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text.trim()) ?? [];
  const date = day === undefined ? NaN : Date.parse(`${day}T${time}${zone}`);
  if (!Number.isNaN(date)) return new Date(date);
  const number = asNumber(text);
  return number === undefined ? text : number;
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
  const bytes = rgb.map(Number);
  if (alpha >= 0 && alpha < 1) bytes.push(255 * alpha);
  if (!bytes.every((byte) => byte >= 0 && byte <= 255)) return undefined;
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`;
}
