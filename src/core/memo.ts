/** Remembers the latest result under each name, for as long as its inputs stay identical. */
export class Memo {
  private readonly results = new Map<string, { inputs: readonly unknown[]; value: unknown }>();

  get<T>(name: string, inputs: readonly unknown[], compute: () => T): T {
    const known = this.results.get(name);
    const isCurrent =
      known?.inputs.length === inputs.length &&
      known.inputs.every((input, index) => Object.is(input, inputs[index]));
    if (isCurrent) return known.value as T;
    const value = compute();
    this.results.set(name, { inputs, value });
    return value;
  }

  keepOnly(kept: string): void {
    for (const name of this.results.keys()) if (name !== kept) this.results.delete(name);
  }
}
