import { neighborhoodOf } from '../../core/scene/subset.js';
import { debounced } from '../timing.js';
import type { Context } from './context.js';

/** A pointer that only crosses the picture never rests this long. */
const REST_MS = 350;
const LINGER_MS = 100;

/** Brings out the neighbourhood of a node that the pointer rests on. Returns what ends that. */
export function emphasizeHovered({ root, stage, session, signal, scene }: Context): () => void {
  let shown: number | undefined;
  const show = (node?: number) => {
    const drawn = scene();
    if (node === shown || !drawn) return;
    shown = node;
    stage.emphasis.set('hover', node === undefined ? undefined : neighborhoodOf(drawn, node));
  };
  const rest = debounced(() => show(session.hovered), REST_MS, signal);
  const leave = debounced(() => session.hovered !== shown && show(), LINGER_MS, signal);
  session.on('hover', rest, signal);
  session.on('hover', leave, signal);
  root.addEventListener('pointermove', rest, { signal });
  return () => show();
}
