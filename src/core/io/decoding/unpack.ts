/* eslint-disable no-control-regex -- The signatures of binary files are control characters. */
import { Gunzip } from 'fflate';
import { GraphinkError } from '../../errors.js';
import { crc32, feed } from './inflate.js';
import { checkFileSize, LARGEST_FILE } from './size.js';

const GZIP = '\x1f\x8b';
const UNPACK = 'Unpack it first: only gzip and zip are read directly.';
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [
    /^\xd0\xcf\x11\xe0/,
    'an old Excel file (.xls), or an office file with a password. Save it as .xlsx, with no password.',
  ],
  [/^PK[\x03\x05]/, 'a zip archive or a workbook, where plain text is needed. Unpack it first.'],
  [/^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a)/, `a compressed file. ${UNPACK}`],
  [/^.{257}ustar[\0 ]/s, `a tar archive. ${UNPACK}`],
  [/^(?:PAR1\x15|ARROW1\0)/, 'a Parquet or Arrow file. Load it into a data frame, and pass that.'],
  [
    /^(?:\x80[\x02-\x05]|\x93NUMPY)/,
    'a pickle or NumPy file. Load it yourself, and pass the result.',
  ],
  [/^(?:%PDF-|\x89PNG|\xff\xd8\xff)/, 'a picture or a document, not a graph.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data. Run "git lfs pull".'],
];

function opening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

function inflate(bytes: Uint8Array): Uint8Array {
  const damaged = 'the gzip data is damaged or cut short.';
  const chunks: Uint8Array[] = [];
  let length = 0;
  let lastMember = 0;
  const stream = new Gunzip((chunk) => {
    checkFileSize((length += chunk.length), LARGEST_FILE, ' when decompressed');
    chunks.push(chunk);
  });
  stream.onmember = () => (lastMember = length);
  feed(stream, bytes, damaged);
  const whole = new Uint8Array(length);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  // The checksum of the last member starts the last eight bytes.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const crc = crc32(whole.subarray(lastMember));
  if (bytes.length < 18 || view.getUint32(bytes.length - 8, true) !== crc) {
    throw new GraphinkError(damaged);
  }
  return whole;
}

/** The bytes of a text file, inflated if they are gzipped. Other kinds of file are named. */
export function unpack(data: Uint8Array): Uint8Array {
  checkFileSize(data.length, LARGEST_FILE);
  const bytes = opening(data).startsWith(GZIP) ? inflate(data) : data;
  const head = opening(bytes);
  if (head.startsWith(GZIP))
    throw new GraphinkError('this is gzipped twice. Unpack it once first.');
  const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (kind) throw new GraphinkError(`this is ${kind}`);
  return bytes;
}
