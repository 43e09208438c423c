import { neighborhoodOf } from '../../core/transforms/subset.js';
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
  const rest = stage.activity.debounced(() => show(session.hovered), REST_MS);
  const leave = stage.activity.debounced(() => session.hovered !== shown && show(), LINGER_MS);
  const awaitRest = () => session.hovered !== undefined && session.hovered !== shown && rest();
  session.on('hover', awaitRest, signal);
  session.on('hover', () => shown !== undefined && leave(), signal);
  root.addEventListener('pointermove', awaitRest, { signal });
  return () => show();
}
