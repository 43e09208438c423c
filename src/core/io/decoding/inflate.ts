/** What gzip and zip share. fflate neither bounds its output nor looks at checksums. */
import { GraphinkError } from '../../errors.js';

/** Deflate expands at most about a thousandfold, so one step cannot overshoot by much. */
const STEP = 16_384;

const CRC_TABLE = new Int32Array(256).map((_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Pushes `bytes` into one of fflate's streams in small steps, so that its handler can stop it. */
export function feed(
  stream: { push(chunk: Uint8Array, isLast: boolean): void },
  bytes: Uint8Array,
  damaged: string,
): void {
  try {
    for (let at = 0; at < bytes.length; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch (error) {
    throw error instanceof GraphinkError ? error : new GraphinkError(damaged, { cause: error });
  }
}
