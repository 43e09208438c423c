import { decodeUtf8, fromCodeUnits } from '../../bytes.js';
import { GraphinkError } from '../../errors.js';
import { CODE_PAGES } from './character-table.js';
import { decodeCodePage, decodeUnknown } from './code-page.js';
import { chooseEncoding, declaredCodePage, hasAt } from './encodings.js';
import { errorAt } from './lines.js';
import { unpack } from './unpack.js';

type Warn = (message: string) => void;

const ENCODED_REPLACEMENT = [0xef, 0xbf, 0xbd];
const CR = 0x0d;
const LF = 0x0a;
const PIECE = 1 << 16;

function decodeWide(bytes: Uint8Array, width: 2 | 4, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  for (let at = 0; at + width <= bytes.length; at += width) {
    const point = width === 2 ? view.getUint16(at, littleEndian) : view.getUint32(at, littleEndian);
    if (point > 0x10ffff) throw new GraphinkError(`byte ${at} does not start a UTF-32 character.`);
    if (point > 0xffff) units[length++] = 0xd7c0 + (point >> 10);
    units[length++] = point > 0xffff ? 0xdc00 | (point & 0x3ff) : point;
  }
  const text = fromCodeUnits(units.subarray(0, length));
  if (bytes.length % width === 0) return text;
  throw errorAt(text, text.length, 'the file ends in the middle of a character. Was it cut short?');
}

/** Whether `text` has a U+FFFD that the decoder put there, rather than the file's author. */
function isDamaged(text: string, bytes: Uint8Array): boolean {
  if (!text.includes('\ufffd')) return false;
  let written = 0;
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (hasAt(bytes, at, ENCODED_REPLACEMENT)) written++;
  }
  return text.length - text.replaceAll('\ufffd', '').length > written;
}

/** A stray byte must not turn every other accent in a UTF-8 file into nonsense. */
function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp) => text.slice(0, 1 << 20).match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
}

function decodeBytes(bytes: Uint8Array, name: string | undefined, warn: Warn): string {
  const encoding = chooseEncoding(bytes, name);
  if (encoding?.startsWith('utf-16')) return decodeWide(bytes, 2, !encoding.endsWith('be'));
  if (encoding?.startsWith('utf-32')) return decodeWide(bytes, 4, !encoding.endsWith('be'));
  if (encoding && encoding in CODE_PAGES) return decodeCodePage(bytes, encoding);

  if (bytes.subarray(0, 8192).filter((byte) => byte === 0).length > 8) {
    throw new GraphinkError('this is a binary file. If it is text, set its `encoding`.');
  }
  const text = decodeUtf8(bytes);
  if (!isDamaged(text, bytes)) return text;
  if (!encoding) {
    // Editors save a file as UTF-8 and leave its declaration alone, so that is believed only now.
    const page = declaredCodePage(text);
    if (page) return decodeCodePage(bytes, page);
    if (!isMostlyUtf8(text)) return decodeUnknown(bytes, warn);
  }
  const cause = 'this is not UTF-8. Give the file\'s own `encoding`, such as "windows-1252".';
  throw errorAt(text, text.indexOf('\ufffd'), cause);
}

/** In place of "\r\n", "\r\r\n" and "\r". A pattern is slow, and fills memory, on millions of them. */
function withNewlines(text: string): string {
  if (!text.includes('\r')) return text;
  const parts: string[] = [];
  const units = new Uint16Array(PIECE);
  for (let at = 0; at < text.length;) {
    let length = 0;
    while (length < PIECE && at < text.length) {
      const unit = text.charCodeAt(at++);
      units[length++] = unit === CR ? LF : unit;
      if (unit !== CR || at === text.length) continue;
      const next = text.charCodeAt(at);
      if (next === LF) at += 1;
      else if (next === CR && text[at + 1] === '\n') at += 2;
    }
    parts.push(fromCodeUnits(units.subarray(0, length)));
  }
  return parts.join('');
}

/**
 * A file's text, with "\n" ending its lines. A byte-order mark decides the encoding, then
 * `encoding`; with neither, bytes that are not Unicode are taken to be Windows-1252.
 */
export function decodeText(
  data: Uint8Array | string,
  encoding?: string,
  warn: Warn = () => {},
): string {
  const text = typeof data === 'string' ? data : decodeBytes(unpack(data), encoding, warn);
  const unmarked = withNewlines(text.replace(/^\ufeff+/, ''));
  // Old Windows programs end a file with Ctrl-Z.
  return unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
}
