import { decodeUtf8, fromCodeUnits } from '../bytes.js';
import { GraphinkError, oneOf, within } from '../errors.js';
import { CODE_PAGES } from './character-table.js';
import { errorAt } from './lines.js';

const ENCODINGS = [
  'utf-8',
  'utf-16',
  'utf-16-le',
  'utf-16-be',
  'utf-32',
  'utf-32-le',
  'utf-32-be',
  ...Object.keys(CODE_PAGES),
];

/** Keyed without punctuation. As in browsers, Latin-1 means the Windows code page that extends it. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['utf8sig', 'utf-8'],
  ['ascii', 'utf-8'],
  ['usascii', 'utf-8'],
  ['latin1', 'windows-1252'],
  ['iso88591', 'windows-1252'],
  ['latin2', 'iso-8859-2'],
  ['latin9', 'iso-8859-15'],
  ['macintosh', 'mac-roman'],
]);

/** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32-le', [0xff, 0xfe, 0, 0]],
  ['utf-32-be', [0, 0, 0xfe, 0xff]],
  ['utf-16-le', [0xff, 0xfe]],
  ['utf-16-be', [0xfe, 0xff]],
];

/** Which of the first four bytes are zero when unmarked wide text starts with ASCII. */
const ZERO_PATTERNS: Readonly<Record<string, string>> = {
  x0x0: 'utf-16-le',
  '0x0x': 'utf-16-be',
  x000: 'utf-32-le',
  '000x': 'utf-32-be',
};

const ARCHIVES = [
  [0x1f, 0x8b],
  [0x50, 0x4b, 3, 4],
];
const ENCODED_REPLACEMENT = [0xef, 0xbf, 0xbd];

function hasAt(bytes: Uint8Array, offset: number, wanted: readonly number[]): boolean {
  return wanted.every((byte, index) => bytes[offset + index] === byte);
}

function encodingNamed(name: string): string {
  const squeeze = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const key = squeeze(String(name)).replace(/^cp(?=125)/, 'windows');
  const known = ALIASES.get(key) ?? ENCODINGS.find((encoding) => squeeze(encoding) === key);
  return known ?? within('`encoding`', () => oneOf('encoding', name, ENCODINGS));
}

function chooseEncoding(bytes: Uint8Array, name: string | undefined): string | undefined {
  const named = name === undefined ? undefined : encodingNamed(name);
  const marked = MARKS.find(([, mark]) => hasAt(bytes, 0, mark))?.[0];
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  const wide: string | undefined = ZERO_PATTERNS[zeros];
  const lacksByteOrder = named === 'utf-16' || named === 'utf-32';
  return marked ?? (lacksByteOrder ? (wide ?? named) : (named ?? wide));
}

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

function decodeCodePage(bytes: Uint8Array, upperHalf: string): string {
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) {
    if (units[index] >= 128) units[index] = upperHalf.charCodeAt(units[index] - 128);
  }
  return fromCodeUnits(units);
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

function decodeBytes(bytes: Uint8Array, name: string | undefined): string {
  if (ARCHIVES.some((mark) => hasAt(bytes, 0, mark))) {
    throw new GraphinkError('this is a compressed file. Unpack it first.');
  }
  const encoding = chooseEncoding(bytes, name);
  if (encoding?.startsWith('utf-16')) return decodeWide(bytes, 2, !encoding.endsWith('be'));
  if (encoding?.startsWith('utf-32')) return decodeWide(bytes, 4, !encoding.endsWith('be'));
  if (encoding && encoding in CODE_PAGES) return decodeCodePage(bytes, CODE_PAGES[encoding]);

  const text = decodeUtf8(bytes);
  if (!isDamaged(text, bytes)) return text;
  if (!encoding) return decodeCodePage(bytes, CODE_PAGES['windows-1252']);
  const cause = 'this is not UTF-8. Give the file\'s own `encoding`, such as "windows-1252".';
  throw errorAt(text, text.indexOf('\ufffd'), cause);
}

/**
 * A file's text, with "\n" ending its lines. A byte-order mark decides the encoding, then
 * `encoding`; with neither, bytes that are not Unicode are taken to be Windows-1252.
 */
export function decodeText(data: Uint8Array | string, encoding?: string): string {
  const text = typeof data === 'string' ? data : decodeBytes(data, encoding);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
