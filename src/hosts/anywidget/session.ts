/** A view's Session, over the traits and messages of python/graphink/_view/selection.py. */
import type { AnyModel } from '@anywidget/types';
import { pack } from '../../core/figure/codec.js';
import type { Aim, Session } from '../../view/session.js';
import { batched } from '../../view/timing.js';
import { follow } from './follow.js';
import { send } from './send.js';

type Read = <T>(name: string) => T | undefined;

/** Indices mean something only in the graph of their revision. */
interface Revised {
  readonly revision: number;
  readonly bits?: Uint8Array;
  readonly node?: number | null;
}

/** Hover and camera go to linked views at most this often. */
const LINK_MS = 60;

/** Node i is bit i % 8 of byte i / 8, so a million take 125 kB. */
function toBits(nodes: Uint32Array): Uint8Array {
  const bits = new Uint8Array(((nodes.at(-1) ?? -1) >> 3) + 1);
  for (const node of nodes) bits[node >> 3] |= 1 << (node & 7);
  return bits;
}

function fromBits(bits: ArrayLike<number> = []): number[] {
  const nodes = [];
  for (let node = 0; node < 8 * bits.length; node++) {
    if (bits[node >> 3] & (1 << (node & 7))) nodes.push(node);
  }
  return nodes;
}

function listen(widget: AnyModel, read: Read, session: Session, signal: AbortSignal): void {
  const current = (name: string) => {
    const part = read<Revised>(name);
    return part && part.revision === read<Revised>('_graph')?.revision ? part : undefined;
  };
  const obey = (name: string, change: () => void) =>
    follow(widget, name, () => session.fromHost(change), signal);
  const select = () => session.select(fromBits(current('_selection')?.bits));
  const hover = () => session.hover(current('_hover')?.node ?? undefined);
  obey('_selection', select);
  obey('_hover', hover);
  obey('_graph', () => [select(), hover()]);
  obey('_aim', () => {
    const news = read<{ aim?: Aim }>('_aim');
    if (news) session.steer(news.aim);
  });
}

function tell(widget: AnyModel, read: Read, session: Session, signal: AbortSignal): void {
  const revised = (news: object) => ({ ...news, revision: read<Revised>('_graph')?.revision });
  const shareSelection = (nodes: Uint32Array) => {
    if (session.isFromHost) return;
    widget.set('_selection', new DataView(pack(revised({ bits: toBits(nodes) })).buffer));
    widget.save_changes();
  };
  session.on('selection', shareSelection, signal);
  session.on(
    'click',
    (hit) => hit?.target === 'nodes' && send(widget, revised({ type: 'click', node: hit.index })),
    signal,
  );
  const relay = (type: 'hover' | 'camera', news: () => object) => {
    const sendSoon = batched(() => send(widget, revised({ type, ...news() })), LINK_MS, signal);
    session.on(type, () => !session.isFromHost && widget.get('_is_linked') && sendSoon(), signal);
  };
  relay('hover', () => ({ node: session.hovered }));
  relay('camera', () => ({ aim: session.aim }));
}

export function shareSession(
  widget: AnyModel,
  read: Read,
  session: Session,
  signal: AbortSignal,
): void {
  listen(widget, read, session, signal);
  tell(widget, read, session, signal);
}
