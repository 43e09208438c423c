/** Pictures that move as one. */
import { GraphinkError, quote } from '../core/errors.js';
import { columnLength, levelKey, valueAt } from '../core/data/column.js';
import { attentionOf, type Attention } from '../view/element/value.js';
import type { GraphElement } from './draw.js';

/** Gives the index in `to` of a node of `from`, if it has one with the same id. */
function matcher(from: Attention, to: Attention): (node: number) => number | undefined {
  const index = new Map<unknown, number>();
  for (let node = 0; node < columnLength(to.ids); node++) {
    index.set(levelKey(valueAt(to.ids, node)), node);
  }
  return (node) => index.get(levelKey(valueAt(from.ids, node)));
}

type Relay = (pass: () => void) => void;

function follow(from: Attention, to: Attention, relay: Relay, signal: AbortSignal): () => void {
  const match = matcher(from, to);
  const { session } = to;
  // The follower's value changes, so it fires `input` as it would for the user.
  const select = () =>
    relay(() => session.select([...from.session.selection].flatMap((node) => match(node) ?? [])));
  const obey = (change: () => void) => relay(() => session.fromHost(change));
  const hover = (node?: number) => session.hover(node === undefined ? undefined : match(node));
  from.session.on('selection', select, signal);
  from.session.on('hover', (node) => obey(() => hover(node)), signal);
  from.session.on('camera', (aim) => obey(() => session.steer(aim)), signal);
  return select;
}

function attentionsOf(elements: readonly GraphElement[]): Attention[] {
  const attentions = [...new Set(elements)].map((element) => {
    const attention = attentionOf(element);
    if (attention) return attention;
    throw new GraphinkError(`link needs elements that draw made in a page, not ${quote(element)}.`);
  });
  if (attentions.length >= 2) return attentions;
  throw new GraphinkError(`link needs at least two different pictures, not ${attentions.length}.`);
}

/** Shares selection, hover and camera among pictures in a page, matching their nodes by id. */
export function link(...elements: GraphElement[]): { unlink(): void } {
  const views = attentionsOf(elements);
  const linked = new AbortController();
  // News must not return to its source, which may have nodes that the others lack.
  let isRelaying = false;
  const relay: Relay = (pass) => {
    if (isRelaying) return;
    isRelaying = true;
    try {
      pass();
    } finally {
      isRelaying = false;
    }
  };
  const leader = views.find(({ session }) => session.selection.length > 0);
  for (const from of views) {
    for (const to of views.filter((view) => view !== from)) {
      const select = follow(from, to, relay, linked.signal);
      if (from === leader) select();
    }
  }
  return { unlink: () => linked.abort() };
}
