import { GraphinkError } from '../../core/errors.js';
import { levelKey, valueAt, type Column, type Level } from '../../core/graph/column.js';
import type { Session } from '../session.js';

/** The element that `draw` returns. It fires `input` when the user changes the selection. */
export interface GraphElement extends HTMLElement {
  /** The ids of the selected nodes, in the graph's order. Assigning fires no event. */
  value: Level[];
}

function indicesOf(ids: Column, count: number, wanted: unknown): number[] {
  if (!Array.isArray(wanted)) {
    throw new GraphinkError(`\`value\`: expected an array of node ids, not ${String(wanted)}.`);
  }
  const index = new Map<unknown, number>();
  for (let node = 0; node < count; node++) index.set(levelKey(valueAt(ids, node)), node);
  return wanted.map((id: Level) => {
    const node = index.get(levelKey(id));
    if (node !== undefined) return node;
    throw new GraphinkError(`\`value\`: the graph has no node ${JSON.stringify(id)}.`);
  });
}

/** Makes `element` behave as a form's input does, with the selection as its value. */
export function withValue(
  element: HTMLElement,
  { ids, nodeCount }: { ids: Column; nodeCount: number },
  session: Session,
): GraphElement {
  session.on('selection', () => {
    if (!session.isFromHost) element.dispatchEvent(new Event('input', { bubbles: true }));
  });
  // Typing in one of the view's own controls does not change its value.
  element.firstElementChild?.addEventListener('input', (event) => event.stopPropagation());
  return Object.defineProperty(element as GraphElement, 'value', {
    get: () => Array.from(session.selection, (node) => valueAt(ids, node)),
    set: (wanted) => session.fromHost(() => session.select(indicesOf(ids, nodeCount, wanted))),
  });
}
