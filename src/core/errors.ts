import { distance } from 'fastest-levenshtein';

// Messages put option names in backticks and camelCase, so that the engine can respell them.
/** A mistake in what the user supplied. Its message names the option, the value and the choices. */
export class GraphinkError extends Error {
  override name = 'GraphinkError';
}

const LONGEST_QUOTE = 60;
const MOST_CHOICES = 12;

/** A user's value as it should appear in a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? String(value));
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function listChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, MOST_CHOICES).map(quote).join(', ');
  const rest = choices.length - MOST_CHOICES;
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}

/** " Did you mean …?" with the choices that are a slip of the hand away, or nothing. */
export function suggest(value: string, choices: Iterable<string>): string {
  const wanted = value.toLowerCase().slice(0, LONGEST_QUOTE);
  const reach = Math.max(1, Math.floor(wanted.length / 3));
  const near = [...new Set(choices)]
    .map((choice) => ({ choice, gap: distance(wanted, choice.toLowerCase()) }))
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap);
  const best = near.filter(({ gap }) => gap === near[0].gap).slice(0, 3);
  if (best.length === 0) return '';
  return ` Did you mean ${best.map(({ choice }) => quote(choice)).join(' or ')}?`;
}

/** Returns `value` if it is one of `choices`; otherwise says what `what` could have been. */
export function oneOf<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const match = choices.find((choice) => choice === value);
  if (match !== undefined) return match;
  throw new GraphinkError(
    `unknown ${what} ${quote(value)}.${suggest(String(value), choices)}` +
      ` The choices are ${listChoices(choices)}.`,
  );
}

/** What to tell the user of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and names `subject` (an option or a file) in front of any mistake it reports. */
export function within<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GraphinkError)) throw error;
    throw new GraphinkError(`${subject}: ${error.message}`, { cause: error });
  }
}
