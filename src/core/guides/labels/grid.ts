import { clamp } from '../../numbers.js';
import { overlap } from '../../primitives/box.js';
import type { Box } from '../../scene/scene.js';

const CELL = 32;

/** Boxes on screen, found by where they are. */
export class Grid<Item extends Box> {
  private readonly cells: (Item[] | undefined)[];
  private readonly columns: number;
  private readonly rows: number;

  constructor(private readonly area: Box) {
    this.columns = Math.floor(area.width / CELL) + 1;
    this.rows = Math.floor(area.height / CELL) + 1;
    this.cells = new Array<Item[] | undefined>(Math.max(0, this.columns * this.rows) || 0);
  }

  add(item: Item): void {
    const [left, right] = [this.column(item.x), this.column(item.x + item.width)];
    const bottom = this.row(item.y + item.height);
    for (let row = this.row(item.y); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        (this.cells[row * this.columns + column] ??= []).push(item);
      }
    }
  }

  /** Calls `test` once for each item that overlaps `box`, until it returns true. */
  some(box: Box, test?: (item: Item) => boolean): boolean {
    const left = this.column(box.x);
    const right = this.column(box.x + box.width);
    const top = this.row(box.y);
    const bottom = this.row(box.y + box.height);
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const items = this.cells[row * this.columns + column];
        if (!items) continue;
        for (const item of items) {
          if (!overlap(item, box)) continue;
          // An item may lie in several cells. It counts in the one where the overlap begins.
          if (column > left && this.column(item.x) < column) continue;
          if (row > top && this.row(item.y) < row) continue;
          if (!test || test(item)) return true;
        }
      }
    }
    return false;
  }

  private column(x: number): number {
    return clamp(Math.floor((x - this.area.x) / CELL), 0, this.columns - 1);
  }

  private row(y: number): number {
    return clamp(Math.floor((y - this.area.y) / CELL), 0, this.rows - 1);
  }
}
