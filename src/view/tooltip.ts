import type { Description } from './describe.js';
import { html } from './dom.js';
import type { Point } from './moved.js';

const GAP = 14;
const MARGIN = 4;

/** After the pointer if there is room, else before it, and inside the view in any case. */
function place(pointer: number, size: number, room: number): number {
  const fitsAfter = pointer + GAP + size <= room - MARGIN;
  return Math.max(MARGIN, fitsAfter ? pointer + GAP : pointer - GAP - size);
}

export class Tooltip {
  private readonly element = html('div', 'tooltip');

  constructor(private readonly root: HTMLElement) {
    this.element.setAttribute('role', 'tooltip');
    root.append(this.element);
  }

  show({ heading, rows }: Description, pointer: Point): void {
    const { element, root } = this;
    const cells = rows.flatMap(([name, value]) => [
      html('div', 'name', name),
      html('div', 'value', value),
    ]);
    element.replaceChildren(html('div', 'heading', heading), ...cells);
    const x = place(pointer.x, element.offsetWidth, root.clientWidth);
    const y = place(pointer.y, element.offsetHeight, root.clientHeight);
    element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }

  hide(): void {
    this.element.replaceChildren();
  }
}
