export interface StoreUpdate {
  readonly drop: readonly number[];
  readonly keep: readonly (readonly [key: number, value: unknown])[];
}

/**
 * The values that the kernel sends once and then refers to as `{$shared: key}`. Each stays the
 * same object from call to call, which is what a Resolver's memory goes by.
 */
export class Store {
  private readonly values = new Map<unknown, unknown>();

  /** Drops come first, because the kernel may give a dead value's key to a new one. */
  update({ drop, keep }: StoreUpdate): void {
    for (const key of drop) this.values.delete(key);
    for (const [key, value] of keep) this.values.set(key, value);
  }

  /** `input`, with each reference replaced by its value. */
  resolve(input: unknown): unknown {
    if (typeof input !== 'object' || input === null || ArrayBuffer.isView(input)) return input;
    if (Array.isArray(input)) return input.map((item) => this.resolve(item));
    if ('$shared' in input) return this.values.get(input.$shared);
    return Object.fromEntries(
      Object.entries(input).map(([name, value]) => [name, this.resolve(value)]),
    );
  }
}
