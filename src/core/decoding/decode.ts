import { decodeUtf8, fromCodeUnits } from '../bytes.js';
import { GraphinkError, oneOf, within } from '../errors.js';
import { CODE_PAGES } from './character-table.js';
import { decodeCodePage, decodeUnknown } from './code-page.js';
import { errorAt } from './lines.js';
import { unpack } from './unpack.js';

type Warn = (message: string) => void;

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

const XML_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i;
const ENCODED_REPLACEMENT = [0xef, 0xbf, 0xbd];

function hasAt(bytes: Uint8Array, offset: number, wanted: readonly number[]): boolean {
  return wanted.every((byte, index) => bytes[offset + index] === byte);
}

function findEncoding(name: string): string | undefined {
  const squeeze = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const key = squeeze(String(name)).replace(/^cp(?=125)/, 'windows');
  return ALIASES.get(key) ?? ENCODINGS.find((encoding) => squeeze(encoding) === key);
}

function encodingNamed(name: string): string {
  return findEncoding(name) ?? within('`encoding`', () => oneOf('encoding', name, ENCODINGS));
}

/** An XML declaration that names Unicode tells nothing that the bytes do not. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  if (!name || /^(?:utf|ucs|(?:us-)?ascii)/i.test(name)) return undefined;
  if (!bytes.some((byte) => byte >= 128)) return undefined;
  return within('line 1', () => encodingNamed(name));
}

function chooseEncoding(bytes: Uint8Array, name: string | undefined): string | undefined {
  const named = name === undefined ? declaredEncoding(bytes) : encodingNamed(name);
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
  if (!encoding && !isMostlyUtf8(text)) {
    // Editors save a file as UTF-8 and leave its declaration alone, so that is believed only now.
    const page = findEncoding(XML_DECLARATION.exec(text.slice(0, 200))?.[1] ?? '');
    return page && page in CODE_PAGES ? decodeCodePage(bytes, page) : decodeUnknown(bytes, warn);
  }
  const cause = 'this is not UTF-8. Give the file\'s own `encoding`, such as "windows-1252".';
  throw errorAt(text, text.indexOf('\ufffd'), cause);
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
  const unmarked = text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  // Old Windows programs end a file with Ctrl-Z.
  return unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
}
