import type { Frame } from '../core/scene/scene.js';
import { onAbort } from './dom.js';

/** A view this near the screen gets ready, so that scrolling finds it drawn. */
const MARGIN = '300px';
/** A view that comes back within this time has lost nothing. */
const LINGER_MS = 2000;

/**
 * Tells when `element` takes a new size. Returns a function that gives its size, or undefined while
 * it is hidden, in which case `onChange` follows when it shows again.
 */
export function watchSize(
  element: Element,
  onChange: () => void,
  signal: AbortSignal,
): () => Frame | undefined {
  const hasSize = () => element.clientWidth > 0 && element.clientHeight > 0;
  const observer = new ResizeObserver(() => hasSize() && onChange());
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
  return () => {
    if (hasSize()) return { width: element.clientWidth, height: element.clientHeight };
    // An observer looks once a frame, and would miss a spell of hiding that is shorter.
    observer.unobserve(element);
    if (!signal.aborted) observer.observe(element);
    return undefined;
  };
}

/** Tells when `element` comes near the screen, and when it has been away or hidden for a while. */
export function watchPresence(
  element: Element,
  onChange: (isPresent: boolean) => void,
  signal: AbortSignal,
): void {
  let leaving: number | undefined;
  const onEntries = (entries: IntersectionObserverEntry[]) => {
    clearTimeout(leaving);
    if (entries.at(-1)?.isIntersecting) onChange(true);
    else leaving = window.setTimeout(() => onChange(false), LINGER_MS);
  };
  // Notebooks scroll inside a panel, which only `scrollMargin` reaches.
  const margins = { rootMargin: MARGIN, scrollMargin: MARGIN };
  const observer = new IntersectionObserver(onEntries, margins);
  observer.observe(element);
  onAbort(signal, () => {
    observer.disconnect();
    clearTimeout(leaving);
  });
}
