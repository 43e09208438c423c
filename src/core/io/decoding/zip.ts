/** The members of a zip archive, from its central directory (PKWARE's APPNOTE, section 4.3). */
import { Inflate } from 'fflate';
import { decodeUtf8 } from '../../bytes.js';
import { GraphinkError, quote } from '../../errors.js';
import { decodeCodePage } from './code-page.js';
import { hasAt } from './encodings.js';
import { crc32, feed } from './inflate.js';
import { checkFileSize, LARGEST_FILE } from './size.js';

export interface Member {
  readonly path: string;
  /** In bytes, when unpacked. */
  readonly size: number;
  read(): Uint8Array;
}

interface Entry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const LOCAL_HEADER = [0x50, 0x4b, 3, 4];
const DIRECTORY_ENTRY = [0x50, 0x4b, 1, 2];
const DIRECTORY_END = [0x50, 0x4b, 5, 6];
const ZIP64_LOCATOR = [0x50, 0x4b, 6, 7];
/** In place of a size or an offset that is in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const STORED = 0;
const DEFLATED = 8;
const DAMAGED = 'the file is damaged or cut short.';

export function isZip(bytes: Uint8Array): boolean {
  return hasAt(bytes, 0, LOCAL_HEADER) || hasAt(bytes, 0, DIRECTORY_END);
}

function slice(bytes: Uint8Array, at: number, length: number): Uint8Array {
  if (at < 0 || at + length > bytes.length) throw new GraphinkError(DAMAGED);
  return bytes.subarray(at, at + length);
}

function integer(bytes: Uint8Array, at: number, width: 2 | 4 | 8): number {
  return slice(bytes, at, width).reduceRight((value, byte) => value * 256 + byte, 0);
}

function findDirectory(bytes: Uint8Array): { start: number; count: number } {
  let end = bytes.length - 22;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && !hasAt(bytes, end, DIRECTORY_END)) end--;
  if (end < earliest) throw new GraphinkError(DAMAGED);
  if (!hasAt(bytes, end - 20, ZIP64_LOCATOR)) {
    return { start: integer(bytes, end + 16, 4), count: integer(bytes, end + 10, 2) };
  }
  const end64 = integer(bytes, end - 12, 8);
  return { start: integer(bytes, end64 + 48, 8), count: integer(bytes, end64 + 32, 8) };
}

/** Replaces each of `values` that is in the Zip64 field among an entry's `extra` fields. */
function widen(values: readonly number[], extra: Uint8Array): readonly number[] {
  if (!values.includes(IN_ZIP64)) return values;
  let field = 0;
  while (integer(extra, field, 2) !== 1) field += 4 + integer(extra, field + 2, 2);
  let used = 0;
  return values.map((value) =>
    value === IN_ZIP64 ? integer(extra, field + 4 + 8 * used++, 8) : value,
  );
}

/** macOS writes UTF-8 without saying so, so the bytes decide. */
function decodePath(bytes: Uint8Array): string {
  const path = decodeUtf8(bytes);
  return (path.includes('\ufffd') ? decodeCodePage(bytes, 'cp437') : path).replaceAll('\\', '/');
}

function readDirectory(bytes: Uint8Array): Entry[] {
  const { start, count } = findDirectory(bytes);
  const entries: Entry[] = [];
  let at = start;
  const field = (offset: number, width: 2 | 4) => integer(bytes, at + offset, width);
  while (entries.length < count) {
    if (!hasAt(bytes, at, DIRECTORY_ENTRY)) throw new GraphinkError(DAMAGED);
    const path = decodePath(slice(bytes, at + 46, field(28, 2)));
    const extra = slice(bytes, at + 46 + field(28, 2), field(30, 2));
    const [size, packedSize, offset] = widen([field(24, 4), field(20, 4), field(42, 4)], extra);
    const [isEncrypted, method, crc] = [(field(8, 2) & 1) === 1, field(10, 2), field(16, 4)];
    // A member is chosen by its name and size, before its checksum could show them to be wrong.
    const ownPath = decodePath(slice(bytes, offset + 30, integer(bytes, offset + 26, 2)));
    if (ownPath !== path || (size === 0 && crc !== 0)) throw new GraphinkError(DAMAGED);
    entries.push({ path, isEncrypted, method, crc, size, packedSize, offset });
    at += 46 + field(28, 2) + field(30, 2) + field(32, 2);
  }
  if (hasAt(bytes, at, DIRECTORY_ENTRY)) throw new GraphinkError(DAMAGED);
  return entries;
}

/** Stops as soon as the data outgrows the size that the directory gave for it. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    slice(whole, filled, chunk.length).set(chunk);
    filled += chunk.length;
  });
  feed(stream, packed, DAMAGED);
  return whole.subarray(0, filled);
}

function extract(bytes: Uint8Array, entry: Entry): Uint8Array {
  const { path, method, offset, size } = entry;
  if (entry.isEncrypted) throw new GraphinkError(`${quote(path)} has a password. Unpack it first.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new GraphinkError(`${quote(path)} is not compressed with Deflate. Unpack it first.`);
  }
  const start = offset + 30 + integer(bytes, offset + 26, 2) + integer(bytes, offset + 28, 2);
  const packed = slice(bytes, start, entry.packedSize);
  const data = method === STORED ? packed : inflate(packed, size);
  if (data.length !== size || crc32(data) !== entry.crc) throw new GraphinkError(DAMAGED);
  return data;
}

/** The files in an archive. Together they are within the limit, and none is unpacked until read. */
export function openZip(bytes: Uint8Array): Member[] {
  checkFileSize(bytes.length, LARGEST_FILE);
  const entries = readDirectory(bytes).filter(({ path }) => !path.endsWith('/'));
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  checkFileSize(total, LARGEST_FILE, ' when decompressed');
  return entries.map((entry) => ({ ...entry, read: () => extract(bytes, entry) }));
}
