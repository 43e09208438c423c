import type { Context, Outcome } from './context.js';
import type { Described } from './descriptors.js';
import type { Mapping } from './kinds.js';
import { overlay } from './layers.js';
import { select, type Predicate, type Selection } from './predicate.js';

/** Both mappings see all elements, so a colour means the same whatever is selected. */
export interface Emphasis {
  readonly base: Mapping;
  readonly matched: Mapping;
  readonly title?: string;
}

export interface Filter extends Described<'filter'>, Emphasis {
  readonly where: Predicate;
}

/** The selected elements take `matched`, but for those to which `base` gave its fallback. */
export function highlight(mapping: Emphasis, selection: Selection, context: Context): Outcome {
  const { passes, label, note } = selection;
  const base = context.evaluate(mapping.base);
  const layer = { outcome: context.evaluate(mapping.matched), label, note };
  const choice = passes.map((pass, element) => (base.missing?.[element] ? 0 : pass));
  return overlay(base, [layer], choice, mapping.title);
}

export function filter(mapping: Filter, context: Context): Outcome {
  return highlight(mapping, select(mapping.where, context), context);
}
