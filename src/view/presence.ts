import { onAbort } from './dom.js';

/** A view this near the screen gets ready, so that scrolling finds it drawn. */
const MARGIN = '300px';
/** A view that comes back within this time has lost nothing. */
const LINGER_MS = 2000;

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
