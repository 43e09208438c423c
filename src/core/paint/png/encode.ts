import { gzipSync, zlibSync } from 'fflate';
import { joined } from '../../arrays.js';
import { encodeUtf8 } from '../../bytes.js';
import type { Pixels } from '../raster/index.js';
import type { Indexed } from './palette.js';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** 8 bits a channel, RGBA, and the standard compression, filtering and order. */
const RGBA = Uint8Array.of(8, 6, 0, 0, 0);
const INDEXED = Uint8Array.of(8, 3, 0, 0, 0);

type Size = Pick<Pixels, 'width' | 'height'>;
type Samples = Uint8Array | Uint8ClampedArray;

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, content: Uint8Array): Uint8Array {
  const body = joined(Uint8Array, [encodeUtf8(type), content]);
  // fflate offers its CRC-32 only in gzip's trailer, where it is little-endian.
  const checksum = gzipSync(body, { level: 0 }).slice(-8, -4).reverse();
  return joined(Uint8Array, [bigEndian(content.length), body, checksum]);
}

function encode({ width, height }: Size, format: Uint8Array, data: Samples, ...rest: Uint8Array[]) {
  const rowLength = data.length / height;
  // Each row starts with a zero, for no filter.
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * rowLength, (y + 1) * rowLength), y * (rowLength + 1) + 1);
  }
  return joined(Uint8Array, [
    SIGNATURE,
    chunk('IHDR', joined(Uint8Array, [bigEndian(width), bigEndian(height), format])),
    ...rest,
    chunk('IDAT', zlibSync(rows, { level: 3 })),
    chunk('IEND', new Uint8Array(0)),
  ]);
}

export function encodePng(pixels: Pixels): Uint8Array {
  return encode(pixels, RGBA, pixels.data);
}

export function encodeIndexedPng(size: Size, { indices, palette }: Indexed): Uint8Array {
  return encode(size, INDEXED, indices, chunk('PLTE', palette));
}
