/**
 * Plain data with typed arrays in it, as bytes or as pure JSON. docs/architecture.md gives the
 * format; python/graphink has the same codec.
 */
import { decodeUtf8, encodeUtf8, fromBase64, toBase64 } from '../bytes.js';
import { GraphinkError, quote } from '../errors.js';

const ARRAYS = { f64: Float64Array, i32: Int32Array, u32: Uint32Array, u8: Uint8Array } as const;
const ALIGNMENT = 8;
const DEEPEST = 400;

type ArrayName = keyof typeof ARRAYS;
type Fields = Record<string, unknown>;

function aligned(offset: number): number {
  return Math.ceil(offset / ALIGNMENT) * ALIGNMENT;
}

function bytesOf(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (!ArrayBuffer.isView(data)) return new Uint8Array(data);
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

/** By tag, since `instanceof` fails for an array from another realm. */
function arrayName(array: ArrayBufferView): ArrayName {
  const tag = Object.prototype.toString.call(array);
  const found = Object.entries(ARRAYS).find(([, type]) => tag === `[object ${type.name}]`);
  if (!found) throw new GraphinkError(`cannot store ${tag}.`);
  return found[0] as ArrayName;
}

/** Copies `value`, letting `replace` stand in for any number or object first. */
function rewrite(value: unknown, replace: (value: object | number) => unknown, depth = 0): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : replace(value);
  if (typeof value !== 'object' || value === null) return value;
  if (depth > DEEPEST) throw new GraphinkError(`the data nests more than ${DEEPEST} deep.`);
  if (Array.isArray(value)) return value.map((item) => rewrite(item, replace, depth + 1));
  const replaced = replace(value);
  if (replaced !== value) return replaced;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, rewrite(item, replace, depth + 1)]));
}

function flatten(value: unknown, store: (bytes: Uint8Array, size: number) => Fields): unknown {
  return rewrite(value, (item) => {
    if (typeof item === 'number') return { $number: String(item) };
    if (!ArrayBuffer.isView(item)) return item;
    const $array = arrayName(item);
    return { $array, ...store(bytesOf(item), ARRAYS[$array].BYTES_PER_ELEMENT) };
  });
}

/** `load` must return bytes that are aligned for their `size`. */
function restore(json: unknown, load: (fields: Fields, size: number) => Uint8Array): unknown {
  return rewrite(json, (item) => {
    if (typeof item === 'number') return item;
    if (!('$number' in item || '$array' in item)) return item;
    // Converting an object to a number or to text can throw.
    if (Object.values(item).some((field) => typeof field === 'object')) throw cutShort();
    if ('$number' in item) return Number(item.$number);
    if (!Object.hasOwn(ARRAYS, String(item.$array))) {
      throw new GraphinkError(`unknown array type ${quote(item.$array)}.`);
    }
    const type = ARRAYS[item.$array as ArrayName];
    const bytes = load(item, type.BYTES_PER_ELEMENT);
    if (bytes.length % type.BYTES_PER_ELEMENT !== 0) throw cutShort();
    return new type(
      bytes.buffer as ArrayBuffer,
      bytes.byteOffset,
      bytes.length / type.BYTES_PER_ELEMENT,
    );
  });
}

function cutShort(): GraphinkError {
  return new GraphinkError('the data is cut short or damaged.');
}

export function pack(value: unknown): Uint8Array {
  const chunks: [at: number, bytes: Uint8Array][] = [];
  let end = 0;
  const json = flatten(value, (bytes, size) => {
    const at = end;
    chunks.push([at, bytes]);
    end = aligned(at + bytes.length);
    return { at, length: bytes.length / size };
  });
  const header = encodeUtf8(JSON.stringify(json ?? null));
  const body = aligned(4 + header.length);
  const packed = new Uint8Array(body + end);
  new DataView(packed.buffer).setUint32(0, header.length, true);
  packed.set(header, 4);
  for (const [at, bytes] of chunks) packed.set(bytes, body + at);
  return packed;
}

/** With `borrow`, arrays are views of `data` where they can be, so `data` must never change. */
export function unpack(data: ArrayBuffer | ArrayBufferView, { borrow = false } = {}): unknown {
  const bytes = bytesOf(data);
  if (bytes.length < 4) throw cutShort();
  const headerEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  let json: unknown;
  try {
    json = JSON.parse(decodeUtf8(bytes.subarray(4, headerEnd)));
  } catch {
    throw cutShort();
  }
  return restore(json, ({ at, length }, size) => {
    const start = aligned(headerEnd) + Number(at);
    const end = start + Number(length) * size;
    if (!(start >= headerEnd && end >= start && end <= bytes.length)) throw cutShort();
    const isAligned = (bytes.byteOffset + start) % size === 0;
    return borrow && isAligned ? bytes.subarray(start, end) : bytes.slice(start, end);
  });
}

export function toJson(value: unknown): unknown {
  return flatten(value, (bytes) => ({ base64: toBase64(bytes) }));
}

export function fromJson(json: unknown): unknown {
  return restore(json, ({ base64 }) => fromBase64(String(base64)).slice());
}
