import { mark } from '../core/scene/marks.js';
import { html, svg } from './dom.js';
import type { Point } from './moved.js';
import { debounced } from './timing.js';

export interface Steering {
  /** Zooms about `point` of the view, or about the middle of the plot. */
  zoomBy(factor: number, point?: Point): void;
  fit(): void;
}

const BUTTON_STEP = 1.6;
const HINT_MS = 1200;
/** Pixels in each `deltaMode` of a wheel event: a pixel, a line, a page. */
const WHEEL_UNITS = [1, 33, 400];
const LARGEST_WHEEL_STEP = 0.3;

export function pointIn(element: Element, { clientX, clientY }: MouseEvent): Point {
  const box = element.getBoundingClientRect();
  // Slides and some dashboards scale the whole page.
  const scale = element.clientWidth / box.width;
  return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
}

export function icon(path: string): SVGElement {
  const attributes = { viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return svg(mark('svg', attributes, [mark('path', { d: path })]));
}

export function button(label: string, path: string, action: () => void): HTMLElement {
  const element = html('button', 'button', icon(path));
  element.type = 'button';
  element.title = label;
  element.setAttribute('aria-label', label);
  element.addEventListener('click', action);
  return element;
}

export function zoomButtons(steering: Steering): HTMLElement {
  return html(
    'div',
    'controls',
    button('Zoom in', 'M3 8h10M8 3v10', () => steering.zoomBy(BUTTON_STEP)),
    button('Zoom out', 'M3 8h10', () => steering.zoomBy(1 / BUTTON_STEP)),
    button('Fit to view', 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3', () => steering.fit()),
  );
}

function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  // A pinch on a trackpad arrives as small steps with Ctrl.
  const step = -deltaY * WHEEL_UNITS[deltaMode] * (ctrlKey ? 0.01 : 0.002);
  return Math.exp(Math.max(-LARGEST_WHEEL_STEP, Math.min(LARGEST_WHEEL_STEP, step)));
}

/** The wheel scrolls the page, unless Ctrl is held or the picture was clicked since it was entered. */
export function zoomOnWheel(root: HTMLElement, steering: Steering, signal: AbortSignal): void {
  const hint = html('div', 'hint', 'Click the picture or hold Ctrl to zoom');
  root.append(hint);
  const hideHint = () => hint.classList.remove('graphink-visible');
  const hideHintSoon = debounced(hideHint, HINT_MS, signal);
  let engaged = false;

  const onWheel = (event: WheelEvent) => {
    // Cytoscape would take every turn of the wheel.
    event.stopPropagation();
    if (engaged || event.ctrlKey || event.metaKey) {
      event.preventDefault();
      hideHint();
      steering.zoomBy(wheelFactor(event), pointIn(root, event));
    } else {
      hint.classList.add('graphink-visible');
      hideHintSoon();
    }
  };
  root.addEventListener('wheel', onWheel, { capture: true, passive: false, signal });
  root.addEventListener('pointerdown', () => (engaged = true), { capture: true, signal });
  root.addEventListener('pointerleave', () => (engaged = false), { signal });
}
