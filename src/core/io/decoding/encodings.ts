/** What a file, or its reader, says that the encoding is. */
import { oneOf, within } from '../../errors.js';
import { CODE_PAGES } from './character-table.js';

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
  ['latin5', 'windows-1254'],
  ['iso88599', 'windows-1254'],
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

const XML_DECLARATION = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/;

export function hasAt(bytes: Uint8Array, offset: number, wanted: readonly number[]): boolean {
  return wanted.every((byte, index) => bytes[offset + index] === byte);
}

function encodingNamed(name: string): string {
  const squeeze = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const key = squeeze(String(name)).replace(/^cp(?=125)/, 'windows');
  const known = ALIASES.get(key) ?? ENCODINGS.find((encoding) => squeeze(encoding) === key);
  return known ?? within('`encoding`', () => oneOf('encoding', name, ENCODINGS));
}

/** The code page in an XML declaration. One that names Unicode tells nothing that the bytes do not. */
export function declaredCodePage(text: string): string | undefined {
  const name = XML_DECLARATION.exec(text.slice(0, 200))?.[1];
  if (!name || /^(?:utf|ucs|(?:us-)?ascii)/i.test(name)) return undefined;
  return within('line 1', () => encodingNamed(name));
}

/** A byte-order mark decides, then `name`, then the zeros of wide text. */
export function chooseEncoding(bytes: Uint8Array, name: string | undefined): string | undefined {
  const named = name === undefined ? undefined : encodingNamed(name);
  const marked = MARKS.find(([, mark]) => hasAt(bytes, 0, mark))?.[0];
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  const wide: string | undefined = ZERO_PATTERNS[zeros];
  const lacksByteOrder = named === 'utf-16' || named === 'utf-32';
  return marked ?? (lacksByteOrder ? (wide ?? named) : (named ?? wide));
}
