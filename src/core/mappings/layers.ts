/** What the mappings share that give some elements one nested mapping and others another. */
import type { Outcome } from './context.js';
import type { Guide } from './guide.js';
import { joinGuides, recount, soleEntry, withTitle } from './recount.js';
import { at } from './series.js';

export interface MappingLayer {
  readonly outcome: Outcome;
  /** Its elements in plain words: "degree above 3". */
  readonly label: string;
  /** A qualification of the label, such as "estimated from 500 nodes". */
  readonly note?: string;
}

function joinNotes(...notes: (string | undefined)[]): string | undefined {
  return [...new Set(notes)].filter(Boolean).join('; ') || undefined;
}

/** Says which elements a nested guide is about. */
function qualified(guide: Guide, { label, note }: MappingLayer): Guide {
  return guide.title === ''
    ? { ...guide, title: label, note: joinNotes(note, guide.note) }
    : { ...guide, note: joinNotes(`for ${label}`, note, guide.note) };
}

/** Lists with no heading read as one, in the place of the first. */
function mergeUntitled(guides: readonly Guide[]): Guide[] {
  const lists = guides.filter(({ title, ramp }) => title === '' && !ramp);
  if (lists.length === 0) return [...guides];
  const note = joinNotes(...lists.map((list) => list.note));
  const merged = { ...lists.reduce(joinGuides), note };
  return guides.flatMap((guide) => {
    if (guide === lists[0]) return [merged];
    return lists.includes(guide) ? [] : [guide];
  });
}

/** Gives element i the value of layer number `choice[i] - 1`, or of `base` where that is 0. */
export function overlay(
  base: Outcome,
  layers: readonly MappingLayer[],
  choice: Uint8Array,
  title?: string,
): Outcome {
  const outcomes = [base, ...layers.map(({ outcome }) => outcome)];
  const values = new Float64Array(choice.length).map((_, i) => at(outcomes[choice[i]], i));
  const missing = choice.map((chosen, element) => outcomes[chosen].missing?.[element] ?? 0);

  const explain = (number: number, layer?: MappingLayer): Guide[] => {
    const has = (element: number) => choice[element] === number;
    if (outcomes[number].guides.length === 0) {
      const guides = soleEntry(layer?.label ?? 'other', values, has);
      return guides.map((guide) => ({ ...guide, note: layer?.note }));
    }
    const guides = recount(outcomes[number], values.length, (i) => (has(i) ? i : -1));
    return layer ? guides.map((guide) => qualified(guide, layer)) : guides;
  };
  const above = layers.flatMap((layer, index) => explain(index + 1, layer));
  // Alone, "other" would explain nothing.
  const below = above.length > 0 || base.guides.length > 0 ? explain(0) : [];
  const guides = withTitle(mergeUntitled([...above, ...below]), title);
  return {
    values,
    missing: missing.includes(1) ? missing : undefined,
    fallback: base.fallback,
    guides,
  };
}
