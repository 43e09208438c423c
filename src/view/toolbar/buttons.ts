import type { PixelPoint } from '../../core/primitives/camera.js';
import { graphic } from '../../core/primitives/graphic.js';
import { html, svg } from '../dom.js';

export interface Steering {
  /** Zooms about `point` of the view, or about the middle of the plot. */
  zoomBy(factor: number, point?: PixelPoint): void;
  fit(): void;
}

export const ZOOM_STEP = 1.6;

export function icon(path: string): SVGElement {
  const attributes = { viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return svg(graphic('svg', attributes, [graphic('path', { d: path })]));
}

export function button(label: string, path: string, action: () => void): HTMLElement {
  const element = html('button', 'button', icon(path));
  element.type = 'button';
  element.title = label;
  element.setAttribute('aria-label', label);
  element.addEventListener('click', action);
  return element;
}

export function closeButton(label: string, action: () => void): HTMLElement {
  return button(label, 'M4 4l8 8M12 4l-8 8', action);
}

export function textButton(name: string, text: string, action: () => void): HTMLButtonElement {
  const element = html('button', name, text);
  element.type = 'button';
  element.addEventListener('click', action);
  return element;
}

export function zoomButtons(steering: Steering): HTMLElement {
  const toolbar = html(
    'div',
    'controls',
    button('Zoom in', 'M3 8h10M8 3v10', () => steering.zoomBy(ZOOM_STEP)),
    button('Zoom out', 'M3 8h10', () => steering.zoomBy(1 / ZOOM_STEP)),
    button('Fit to view', 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3', () => steering.fit()),
  );
  toolbar.setAttribute('role', 'group');
  toolbar.setAttribute('aria-label', 'Picture controls');
  return toolbar;
}
