import type { PixelPoint } from '../../core/primitives/camera.js';
import type { Description, Row } from './describe.js';
import { html } from '../dom.js';

const GAP = 14;
const MARGIN = 4;

/** After the pointer if there is room, else before it, and inside the view in any case. */
function place(pointer: number, size: number, room: number): number {
  const fitsAfter = pointer + GAP + size <= room - MARGIN;
  return Math.max(MARGIN, fitsAfter ? pointer + GAP : pointer - GAP - size);
}

/** The cells of a grid of names and values. */
export function cellsOf(rows: readonly Row[]): HTMLElement[] {
  return rows.flatMap(([name, value]) => [html('div', 'name', name), html('div', 'value', value)]);
}

export class Tooltip {
  private readonly element = html('div', 'tooltip');

  constructor(private readonly root: HTMLElement) {
    this.element.setAttribute('role', 'tooltip');
    root.append(this.element);
  }

  show({ heading, rows }: Description, pointer: PixelPoint): void {
    const { element, root } = this;
    element.replaceChildren(html('div', 'heading', heading), ...cellsOf(rows));
    const x = place(pointer.x, element.offsetWidth, root.clientWidth);
    const y = place(pointer.y, element.offsetHeight, root.clientHeight);
    element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }

  hide(): void {
    this.element.replaceChildren();
  }
}
