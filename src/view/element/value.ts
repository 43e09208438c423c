import { GraphinkError, quote, within } from '../../core/errors.js';
import { valueAt, type Column } from '../../core/data/column.js';
import { nodeFinder } from '../../core/data/find.js';
import type { Session } from '../session.js';

/** What `link` needs of an element. */
export interface Attention {
  readonly ids: Column;
  readonly session: Session;
}

const ATTENTION = Symbol('attention');

export function attentionOf(element: unknown): Attention | undefined {
  return (element as { [ATTENTION]?: Attention } | undefined)?.[ATTENTION];
}

function indicesOf(ids: Column, wanted: unknown): number[] {
  if (Array.isArray(wanted)) return wanted.map(nodeFinder(ids));
  throw new GraphinkError(`expected an array of node ids, not ${quote(wanted)}.`);
}

/** Makes `element` behave as a form's input does, with the selection as its value. */
export function withValue(
  element: HTMLElement,
  { ids }: { readonly ids: Column },
  session: Session,
): HTMLElement {
  session.on('selection', () => {
    if (!session.isFromHost) element.dispatchEvent(new Event('input', { bubbles: true }));
  });
  // Typing in one of the view's own controls does not change its value.
  element.addEventListener('input', (event) => {
    if (event.target !== element) event.stopImmediatePropagation();
  });
  const select = (wanted: unknown) => {
    const nodes = within('`value`', () => indicesOf(ids, wanted));
    session.fromHost(() => session.select(nodes));
  };
  return Object.defineProperties(element, {
    value: { get: () => Array.from(session.selection, (node) => valueAt(ids, node)), set: select },
    [ATTENTION]: { value: { ids, session } },
  });
}
