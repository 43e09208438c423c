/** When the picture in an element starts and ends, for a page that may never say so. */

const TAG = 'graphink-picture';
/** An element that is back in the page within this time was only being moved. */
const LINGER_MS = 1000;

/** Only a custom element is told that it enters or leaves the page, and nothing holds it for that. */
export function pictureElement(): HTMLElement {
  // Every copy of the package in a page shares one definition, so it does no more than announce.
  if (!customElements.get(TAG)) {
    class Announcing extends HTMLElement {
      connectedCallback() {
        this.dispatchEvent(new Event('graphink-enter'));
      }
      disconnectedCallback() {
        this.dispatchEvent(new Event('graphink-leave'));
      }
    }
    customElements.define(TAG, Announcing);
  }
  const element = document.createElement(TAG);
  // In a flex row, an element with no content of its own would get no width.
  Object.assign(element.style, { display: 'block', width: '100%' });
  return element;
}

/**
 * Calls `start` when `element` enters the page. What it starts lasts until `signal` aborts. With no
 * signal, it lasts until the element has left the page, and starts again if the element returns.
 */
export function whileWanted(
  element: HTMLElement,
  start: (signal: AbortSignal) => void,
  signal?: AbortSignal,
): void {
  if (signal) {
    element.addEventListener('graphink-enter', () => start(signal), { once: true, signal });
    return;
  }
  let stay: AbortController | undefined;
  let leaving: number | undefined;
  const end = () => {
    stay?.abort();
    stay = undefined;
  };
  element.addEventListener('graphink-enter', () => {
    clearTimeout(leaving);
    if (stay) return;
    stay = new AbortController();
    start(stay.signal);
  });
  element.addEventListener('graphink-leave', () => {
    clearTimeout(leaving);
    if (!element.isConnected) leaving = window.setTimeout(end, LINGER_MS);
  });
}

/** A registry that nothing holds would itself be collected, and never call back. */
const COLLECTED = new FinalizationRegistry((ending: AbortController) => ending.abort());

/** A signal that aborts once nothing refers to `element`. Its listeners must not refer to it. */
export function untilCollected(element: HTMLElement): AbortSignal {
  const ending = new AbortController();
  COLLECTED.register(element, ending);
  return ending.signal;
}
