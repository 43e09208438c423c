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

  /** `value`, or the last one of this name if each of its properties is identical. */
  stable<T extends object>(name: string, value: T): T {
    return this.get(name, Object.values(value), () => value);
  }

  keepOnly(kept: string): void {
    for (const name of this.results.keys()) if (name !== kept) this.results.delete(name);
  }
}

/**
 * `compute`, run again only when one of `partsOf`'s results is another object than last time. The
 * answer is kept for as long as the first part lives.
 */
export function remember<Input, Output>(
  partsOf: (input: Input) => readonly [object, ...unknown[]],
  compute: (input: Input) => Output,
): (input: Input) => Output {
  const answers = new WeakMap<object, { parts: readonly unknown[]; output: Output }>();
  return (input) => {
    const parts = partsOf(input);
    const known = answers.get(parts[0]);
    if (known?.parts.every((part, index) => part === parts[index])) return known.output;
    const output = compute(input);
    answers.set(parts[0], { parts, output });
    return output;
  };
}
