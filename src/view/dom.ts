import { mark, type Mark } from '../core/scene/marks.js';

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

export function svg({ tag, attributes, children }: Mark): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) element.append(typeof child === 'string' ? child : svg(child));
  return element;
}

/** Replaces all that `layer` holds. */
export function showMarks(layer: Element, marks: readonly Mark[]): void {
  layer.replaceChildren(svg(mark('g', {}, marks)));
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp, { once: true });
}
