import { onAbort } from './dom.js';

/** However often the result is called, `work` runs once, `delay` ms after the first call. */
export function batched(work: () => void, delay: number, signal: AbortSignal): () => void {
  let timer: number | undefined;
  onAbort(signal, () => clearTimeout(timer));
  return () => {
    if (signal.aborted) return;
    timer ??= window.setTimeout(() => {
      timer = undefined;
      work();
    }, delay);
  };
}

/** `work` runs once the result has not been called for `delay` ms. */
export function debounced(work: () => void, delay: number, signal: AbortSignal): () => void {
  let timer: number | undefined;
  onAbort(signal, () => clearTimeout(timer));
  return () => {
    clearTimeout(timer);
    if (!signal.aborted) timer = window.setTimeout(work, delay);
  };
}

/** However often the result is called, `work` runs once, before the next frame. */
export function perFrame(work: () => void, signal: AbortSignal): () => void {
  let request: number | undefined;
  return () => {
    request ??= requestAnimationFrame(() => {
      request = undefined;
      if (!signal.aborted) work();
    });
  };
}

/** Resolves once what the page holds now has been drawn. */
export function afterFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** `work` runs whenever the page is zoomed, or moves to a screen of another density. */
export function onDensityChange(work: () => void, signal: AbortSignal): void {
  const changed = () => {
    work();
    onDensityChange(work, signal);
  };
  const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  density.addEventListener('change', changed, { once: true, signal });
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
