import { GraphinkError, quote } from './errors.js';

/** Pages and Node have these; a bare V8 does not. */
interface Host {
  TextEncoder?: new () => { encode(text: string): Uint8Array };
  TextDecoder?: new (
    label: string,
    options: { ignoreBOM: boolean },
  ) => { decode(bytes: Uint8Array): string };
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 0x3d;
const DIGITS = Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
const SEXTETS = Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(code));
const REPLACEMENT = 0xfffd;

/** Few enough code units to pass as the arguments of one call. */
const CHUNK = 8192;

/** The text whose UTF-16 code units are `units`. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const parts: string[] = [];
  for (let start = 0; start < units.length; start += CHUNK) {
    parts.push(Reflect.apply(String.fromCharCode, null, units.subarray(start, start + CHUNK)));
  }
  return parts.join('');
}

export function toBase64(bytes: Uint8Array): string {
  const digits = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4) {
    const group = (bytes[from] << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    digits[to] = DIGITS[group >> 18];
    digits[to + 1] = DIGITS[(group >> 12) & 63];
    digits[to + 2] = DIGITS[(group >> 6) & 63];
    digits[to + 3] = DIGITS[group & 63];
  }
  digits.fill(PADDING, Math.ceil((bytes.length * 4) / 3));
  return (globalThis as Host).TextDecoder ? decodeUtf8(digits) : fromCodeUnits(digits);
}

/** Padding is optional and white space is skipped, as in `atob`. */
export function fromBase64(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * 3) / 4));
  let end = text.length;
  while (end > 0 && /[=\s]/.test(text[end - 1])) end--;
  let length = 0;
  let pending = 0;
  let bits = 0;
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    const sextet = code < 128 ? SEXTETS[code] : -1;
    if (sextet < 0) {
      if (/\s/.test(text[index])) continue;
      throw new GraphinkError(`damaged base64 data: ${quote(text[index])} at offset ${index}.`);
    }
    pending = (pending << 6) | sextet;
    bits += 6;
    if (bits >= 8) bytes[length++] = pending >> (bits -= 8);
  }
  if (bits === 6) throw new GraphinkError('damaged base64 data: it stops in the middle of a byte.');
  return trimmed(bytes, length);
}

/** A copy rather than a view, so that `.buffer` holds these bytes and no others. */
function trimmed(bytes: Uint8Array, length: number): Uint8Array {
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

/** A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  const { TextEncoder } = globalThis as Host;
  if (TextEncoder) return new TextEncoder().encode(text);

  let capacity = text.length;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) >= 0x80) capacity += 2;
  }
  const bytes = new Uint8Array(capacity);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    let point = text.charCodeAt(index);
    if (point < 0x80) {
      bytes[length++] = point;
      continue;
    }
    point = text.codePointAt(index) ?? point;
    if (point > 0xffff) index++;
    else if (point >= 0xd800 && point <= 0xdfff) point = REPLACEMENT;
    const trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[length++] = (0xff80 >> trailing) | (point >> (6 * trailing));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      bytes[length++] = 0x80 | ((point >> shift) & 63);
    }
  }
  return trimmed(bytes, length);
}

/** Invalid sequences become U+FFFD. A byte-order mark is kept, so that any text survives a trip. */
export function decodeUtf8(bytes: Uint8Array): string {
  const { TextDecoder } = globalThis as Host;
  if (TextDecoder) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

  const parts: string[] = [];
  const units = new Uint16Array(Math.min(bytes.length, CHUNK) + 1);
  let index = 0;
  while (index < bytes.length) {
    let length = 0;
    while (length < CHUNK && index < bytes.length) {
      const lead = bytes[index++];
      if (lead < 0x80) {
        units[length++] = lead;
        continue;
      }
      if (lead < 0xc2 || lead > 0xf4) {
        units[length++] = REPLACEMENT;
        continue;
      }
      let missing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
      let point = lead & (63 >> missing);
      for (let first = true; missing > 0 && continues(bytes[index], first ? lead : 0); missing--) {
        point = (point << 6) | (bytes[index++] & 63);
        first = false;
      }
      if (missing > 0) point = REPLACEMENT;
      if (point > 0xffff) {
        units[length++] = 0xd7c0 + (point >> 10);
        point = 0xdc00 | (point & 0x3ff);
      }
      units[length++] = point;
    }
    parts.push(fromCodeUnits(units.subarray(0, length)));
  }
  return parts.join('');
}

/** Four leads narrow the next byte, to bar overlong forms, surrogates and values past U+10FFFF. */
function continues(byte: number, lead: number): boolean {
  if (lead === 0xe0) return byte >= 0xa0 && byte <= 0xbf;
  if (lead === 0xed) return byte >= 0x80 && byte <= 0x9f;
  if (lead === 0xf0) return byte >= 0x90 && byte <= 0xbf;
  if (lead === 0xf4) return byte >= 0x80 && byte <= 0x8f;
  return byte >= 0x80 && byte <= 0xbf;
}
