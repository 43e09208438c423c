/** 0, 1, 2… up to but without `count`. */
export function indicesUpTo(count: number): Uint32Array {
  return new Uint32Array(count).map((_, index) => index);
}

/** The `parts` end to end, in a new typed array of the given kind. */
export function joined<Whole extends Uint8Array | Float64Array>(
  Kind: new (length: number) => Whole,
  parts: readonly ArrayLike<number>[],
): Whole {
  const whole = new Kind(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function indicesWhere(count: number, has: (index: number) => unknown): Uint32Array {
  const found = new Uint32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (has(index)) found[length++] = index;
  return found.slice(0, length);
}

/** A stable sort of `items` by their `ranks`, in linear time. */
export function sortedByRank(items: Uint32Array, ranks: Uint8Array | Uint32Array): Uint32Array {
  let highest = 0;
  for (const item of items) highest = Math.max(highest, ranks[item]);
  const next = new Uint32Array(highest + 2);
  for (const item of items) next[ranks[item] + 1]++;
  for (let rank = 1; rank < next.length; rank++) next[rank] += next[rank - 1];
  const sorted = new Uint32Array(items.length);
  for (const item of items) sorted[next[ranks[item]]++] = item;
  return sorted;
}
