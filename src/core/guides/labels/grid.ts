import { clamp } from '../../numbers.js';
import { overlap } from '../../primitives/box.js';
import type { Box } from '../../scene/scene.js';

const CELL = 32;

/** Boxes on screen, found by where they are. */
export class Grid<Item extends Box> {
  private readonly cells = new Map<number, Item[]>();
  private readonly columns: number;
  private readonly rows: number;

  constructor(private readonly area: Box) {
    this.columns = Math.floor(area.width / CELL) + 1;
    this.rows = Math.floor(area.height / CELL) + 1;
  }

  add(item: Item): void {
    this.someCell(item, (cell) => {
      const items = this.cells.get(cell);
      if (items) items.push(item);
      else this.cells.set(cell, [item]);
      return false;
    });
  }

  /** Calls `test` once for each item that overlaps `box`, until it returns true. */
  some(box: Box, test: (item: Item) => boolean = () => true): boolean {
    return this.someCell(box, (cell) => {
      for (const item of this.cells.get(cell) ?? []) {
        if (!overlap(item, box)) continue;
        // An item may lie in several cells. It counts in the one where the overlap begins.
        const column = this.column(Math.max(item.x, box.x));
        const row = this.row(Math.max(item.y, box.y));
        if (row * this.columns + column === cell && test(item)) return true;
      }
      return false;
    });
  }

  private column(x: number): number {
    return clamp(Math.floor((x - this.area.x) / CELL), 0, this.columns - 1);
  }

  private row(y: number): number {
    return clamp(Math.floor((y - this.area.y) / CELL), 0, this.rows - 1);
  }

  private someCell(box: Box, test: (cell: number) => boolean): boolean {
    const lastRow = this.row(box.y + box.height);
    const lastColumn = this.column(box.x + box.width);
    for (let row = this.row(box.y); row <= lastRow; row++) {
      for (let column = this.column(box.x); column <= lastColumn; column++) {
        if (test(row * this.columns + column)) return true;
      }
    }
    return false;
  }
}
