import { GraphinkError, quote } from '../errors.js';
import type { Outcome } from './context.js';
import type { Described } from './descriptors.js';

function demand(option: string, value: unknown, type: string, wanted: string): void {
  if (value == null || typeof value === type) return;
  throw new GraphinkError(`\`${option}\` must be ${wanted}, not ${quote(value)}.`);
}

/** Checks what any mapping may say about its legend, and applies `legend` and `icon`. */
export function withLegendOptions(outcome: Outcome, mapping: Described<string>): Outcome {
  const { title, legend, icon } = mapping;
  demand('title', title, 'string', 'text');
  demand('icon', icon, 'string', 'text');
  demand('legend', legend, 'boolean', 'true or false on a mapping');
  if (legend === false) return { ...outcome, guides: [] };
  if (icon == null) return outcome;
  return { ...outcome, guides: outcome.guides.map((guide) => ({ ...guide, icon })) };
}
