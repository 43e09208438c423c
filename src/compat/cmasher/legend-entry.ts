import { listenersOf } from '../../api/legend-entry.js';
import { isMapping, type AnyMapping } from '../../core/binding/unbound.js';
import { GraphinkError, quote } from '../../core/errors.js';

/** Shows `mapping` in legends as a miniature of its colormap beside `label`, now and later. */
export function setCmapLegendEntry(mapping: AnyMapping, label: string): void {
  if (!isMapping(mapping)) {
    throw new GraphinkError(`\`mapping\`: expected a mapping, not ${quote(mapping)}.`);
  }
  if (typeof label !== 'string') {
    throw new GraphinkError(`\`label\`: expected text, not ${quote(label)}.`);
  }
  Object.assign(mapping, { icon: label });
  for (const listener of [...listenersOf(mapping)]) listener(label);
}
