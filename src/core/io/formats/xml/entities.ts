import { decodeCharacters } from '../../decoding/entities.js';
import { quote, type GraphinkError } from '../../../errors.js';

/** Characters that a document's own entities may stand for, over all their uses. */
const MOST_EXPANDED = 10_000_000;
const DEEPEST = 32;

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&(#?[^\s&;]+);/g;

/** Adds the entities of a DOCTYPE to the parser's `table`. Each is expanded when it is used. */
export function declareEntities(
  doctype: string,
  table: Record<string, string>,
  error: (cause: string) => GraphinkError,
): void {
  let expanded = 0;
  let depth = 0;

  function expand(name: string, value: string | undefined): string {
    const subject = `the entity ${quote(name)}`;
    if (value === undefined) throw error(`${subject} is in another file, which is never fetched.`);
    if (value.includes('<')) throw error(`${subject} holds markup. Write it out in place.`);
    if (++depth > DEEPEST) {
      throw error(`${subject} refers to itself, or is nested more than ${DEEPEST} deep.`);
    }
    // Charging for each use as well stops a flood of entities that are short or empty.
    expanded += value.length + (depth > 1 ? 50 : 0);
    if (expanded > MOST_EXPANDED) {
      throw error(`entities expand to more than ${MOST_EXPANDED / 1e6} million characters.`);
    }
    const text = value.replace(REFERENCE, (whole, inner: string) => {
      if (inner.startsWith('#')) return decodeCharacters(whole);
      if (inner in table) return table[inner];
      throw error(`${subject} uses ${quote(whole)}, which is not defined.`);
    });
    depth--;
    return text;
  }

  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    // The first declaration of a name is the one that counts.
    if (name === undefined || name in table) continue;
    const literal: string | undefined = double ?? single;
    const value = literal && decodeCharacters(literal);
    Object.defineProperty(table, name, { get: () => expand(name, value) });
  }
}
