import { button } from './buttons.js';
import { onAbort } from '../dom.js';

const ARROWS = 'M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4';

/** A button that gives the whole screen to `view`, and takes it back. */
export function fullScreenButton(view: HTMLElement, signal: AbortSignal): HTMLElement {
  const isFull = () => view.matches(':fullscreen');
  const element = button('Full screen', ARROWS, () => {
    if (isFull()) return void document.exitFullscreen();
    keepPlace(`${view.offsetHeight}px`);
    view.requestFullscreen().catch(update);
  });

  /** The page would close up behind the view, and lose its place. */
  function keepPlace(height: string): void {
    view.parentElement?.style.setProperty('min-height', height);
  }

  let wasFull = false;
  function update(): void {
    wasFull = isFull();
    element.setAttribute('aria-pressed', String(wasFull));
    if (!wasFull) keepPlace('');
  }

  element.setAttribute('aria-pressed', 'false');
  // Some frames and phones do not allow it.
  element.hidden = !document.fullscreenEnabled;
  view.addEventListener('fullscreenchange', update, { signal });
  onAbort(signal, () => wasFull && keepPlace(''));
  return element;
}
