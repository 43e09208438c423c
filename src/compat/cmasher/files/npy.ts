/** NumPy's array file. Its header is matched, never evaluated, and pickled objects are refused. */
import { fromCodeUnits } from '../../../core/bytes.js';
import { GraphinkError, quote } from '../../../core/errors.js';
import { decodeText } from '../../../core/io/decoding/decode.js';
import { numberedRows, type Row } from '../rows.js';

type Reader = (view: DataView, at: number, littleEndian: boolean) => number | string;

const MAGIC = '\x93NUMPY';
const LONGEST_PREAMBLE = 12;

const NUMBERS: Readonly<Record<string, Reader | undefined>> = {
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
};

function textOf(size: number): Reader {
  return (view, at, little) => {
    const bytes = new Uint8Array(view.buffer, view.byteOffset + at, size);
    return decodeText(bytes, little ? 'utf-32-le' : 'utf-32-be').replaceAll('\0', '');
  };
}

function headerOf(bytes: Uint8Array, view: DataView) {
  if (bytes.length < LONGEST_PREAMBLE || fromCodeUnits(bytes.subarray(0, 6)) !== MAGIC) {
    throw new GraphinkError('this is not a .npy file. Write it with numpy.save.');
  }
  const [from, length] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const header = fromCodeUnits(bytes.subarray(from, from + length));
  const shape = /'shape':\s*\(([\d, ]*)\)/.exec(header)?.[1];
  if (shape === undefined) throw new GraphinkError('its header is damaged.');
  return {
    type: /'descr':\s*'([^']*)'/.exec(header)?.[1] ?? 'records',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    byColumn: /'fortran_order':\s*True/.test(header),
    start: from + length,
  };
}

function itemOf(type: string) {
  const [, order, kind, count] = /^([<>|])([fiuU])([1-9]\d*)$/.exec(type) ?? [];
  const isText = kind === 'U';
  const size = Number(count) * (isText ? 4 : 1);
  const read = isText ? textOf(size) : NUMBERS[`${kind}${count}`];
  if (read) return { read, size, isText, littleEndian: order !== '>' };
  const held = type === '|O' ? 'pickled objects, which are never loaded' : quote(type);
  throw new GraphinkError(`it holds ${held}. Save an array of float64, float32, integers or text.`);
}

export function npyRows(bytes: Uint8Array): Row[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { type, shape, byColumn, start } = headerOf(bytes, view);
  const { read, size, isText, littleEndian } = itemOf(type);
  const [count, width = 1] = shape;
  if (isText ? shape.length !== 1 : shape.length !== 2 || (width !== 3 && width !== 4)) {
    throw new GraphinkError(
      `its shape is (${shape.join(', ')}). Expected (N, 3) or (N, 4) numbers, or N hex codes.`,
    );
  }
  if (start + count * width * size > bytes.length) {
    throw new GraphinkError(`it ends before its ${count} rows do. Was it cut short?`);
  }
  const cell = (row: number, column: number) => {
    const index = byColumn ? column * count + row : row * width + column;
    return read(view, start + index * size, littleEndian);
  };
  return numberedRows(
    Array.from({ length: count }, (_, row) =>
      isText ? cell(row, 0) : Array.from({ length: width }, (_, column) => cell(row, column)),
    ),
  );
}
