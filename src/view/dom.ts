import type { PixelPoint } from '../core/primitives/camera.js';
import { graphic, type Graphic } from '../core/primitives/graphic.js';
import type { Box } from '../core/scene/scene.js';

const SVG = 'http://www.w3.org/2000/svg';

/** An HTML element of class `graphink-<name>`. Strings become text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = `graphink-${name}`;
  element.append(...children);
  return element;
}

export function svg({ tag, attributes, children }: Graphic): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) element.append(typeof child === 'string' ? child : svg(child));
  return element;
}

/** Replaces all that `layer` holds. */
export function showGraphics(layer: Element, graphics: readonly Graphic[]): void {
  layer.replaceChildren(svg(graphic('g', {}, graphics)));
}

export function pointIn(element: Element, { clientX, clientY }: MouseEvent): PixelPoint {
  const box = element.getBoundingClientRect();
  // Slides and some dashboards scale the whole page.
  const scale = element.clientWidth / box.width;
  return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
}

/** Puts an absolutely positioned `element` over a box of the view. */
export function placeOver(element: HTMLElement, { x, y, width, height }: Box): void {
  element.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
}

/** Views of different builds share a page but no module, so they cannot count each other. */
export function uniqueId(name: string): string {
  return `graphink-${name}-${Math.random().toString(36).slice(2)}`;
}

/** The one value of this name in the page, whichever bundle asks first. */
export function pageWide<T>(name: string, create: () => T): T {
  const page = globalThis as Record<symbol, T | undefined>;
  return (page[Symbol.for(`graphink.${name}`)] ??= create());
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp, { once: true });
}
