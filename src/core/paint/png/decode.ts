import { unzlibSync } from 'fflate';
import { joined } from '../../arrays.js';
import { decodeUtf8 } from '../../bytes.js';
import type { Pixels } from '../raster/index.js';

const SIGNATURE_LENGTH = 8;
const RGBA_8_BITS = 0x0806;

/** What each of PNG's five filters expects a byte to be, from its neighbours. */
function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter === 0) return 0;
  if (filter === 1) return left;
  if (filter === 2) return above;
  if (filter === 3) return (left + above) >> 1;
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

/** Reads the one kind of PNG that the kernel's rasteriser writes. */
export function decodePng(png: Uint8Array): Pixels {
  const fields = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const [width, height] = [fields.getUint32(16), fields.getUint32(20)];
  if (fields.getUint16(24) !== RGBA_8_BITS) throw new Error('expected an 8-bit RGBA PNG.');
  const parts: Uint8Array[] = [];
  for (let at = SIGNATURE_LENGTH; at < png.length; at += 12 + fields.getUint32(at)) {
    const type = decodeUtf8(png.subarray(at + 4, at + 8));
    if (type === 'IDAT') parts.push(png.subarray(at + 8, at + 8 + fields.getUint32(at)));
  }
  const rows = unzlibSync(joined(Uint8Array, parts));
  const stride = 4 * width;
  const data = new Uint8ClampedArray(stride * height);
  for (let y = 0, from = 0; y < height; y++) {
    const filter = rows[from++];
    for (let x = 0, at = y * stride; x < stride; x++, at++) {
      const left = x < 4 ? 0 : data[at - 4];
      const above = y === 0 ? 0 : data[at - stride];
      const corner = x < 4 || y === 0 ? 0 : data[at - stride - 4];
      data[at] = (rows[from++] + predict(filter, left, above, corner)) & 255;
    }
  }
  return { width, height, data };
}
