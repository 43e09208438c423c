/* eslint-disable no-control-regex -- The signatures of binary files are control characters. */
import { Gunzip } from 'fflate';
import { GraphinkError } from '../errors.js';
import { checkFileSize, LARGEST_FILE } from './size.js';

/** Deflate expands at most about a thousandfold, so one step cannot overshoot by much. */
const STEP = 16_384;

const GZIP = '\x1f\x8b';
const AS_CSV = 'Save the sheet as CSV, or load it into a data frame.';
const UNPACK = 'Unpack it first: only gzip is read directly.';
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [
    /^PK\x03\x04.*(?:\[Content_Types\]|xl\/|docProps\/|_rels\/|opendocument)/s,
    `an Excel or other office file. ${AS_CSV}`,
  ],
  [/^\xd0\xcf\x11\xe0/, `an Excel or other office file. ${AS_CSV}`],
  [
    /^PK[\x03\x05]/,
    `a zip archive, as Gephi projects and Cytoscape sessions are. Unpack it, or export the graph.`,
  ],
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

function crc32(chunks: readonly Uint8Array[]): number {
  const table = new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at++) crc = table[(crc ^ chunk[at]) & 255] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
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
  stream.onmember = () => (lastMember = chunks.length);
  try {
    for (let at = 0; at < bytes.length; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch (error) {
    throw error instanceof GraphinkError ? error : new GraphinkError(damaged, { cause: error });
  }
  // fflate does not look at the checksum, which starts the last eight bytes.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (
    bytes.length < 18 ||
    view.getUint32(bytes.length - 8, true) !== crc32(chunks.slice(lastMember))
  ) {
    throw new GraphinkError(damaged);
  }
  const whole = new Uint8Array(length);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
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
