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
