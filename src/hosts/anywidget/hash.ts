export type Bytes = ArrayBuffer | ArrayBufferView;

const hashes = new WeakMap<Bytes, number>();

/** FNV-1a, of 32 bits. */
function fnv(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}

function hashOfTrait(bytes?: Bytes | null): number {
  if (!bytes?.byteLength) return 0;
  const isView = ArrayBuffer.isView(bytes);
  const [buffer, start] = isView ? [bytes.buffer, bytes.byteOffset] : [bytes, 0];
  const hash = hashes.get(bytes) ?? fnv(new Uint8Array(buffer, start, bytes.byteLength));
  hashes.set(bytes, hash);
  return hash;
}

/** A short name for the contents of some traits. Each is read once. */
export function hashOf(traits: readonly (Bytes | null | undefined)[]): string {
  return fnv(new Uint8Array(Uint32Array.from(traits, hashOfTrait).buffer)).toString(36);
}
