import { checkThat } from '../checks.js';
import type { Outcome } from './context.js';
import type { Described } from './descriptors.js';

const text = checkThat<string>('text', (value) => typeof value === 'string');
const shown = checkThat<boolean>(
  'true or false on a mapping',
  (value) => typeof value === 'boolean',
);

/** Checks what any mapping may say about its legend, and applies `legend` and `icon`. */
export function withLegendOptions(outcome: Outcome, mapping: Described<string>): Outcome {
  text('title', mapping.title);
  const icon = text('icon', mapping.icon);
  if (shown('legend', mapping.legend) === false) return { ...outcome, guides: [] };
  if (icon === undefined) return outcome;
  return { ...outcome, guides: outcome.guides.map((guide) => ({ ...guide, icon })) };
}
