import { Cells } from './cells.js';

/** Goes through every pair of points, a pair of cells at a time wherever that will do. */
export abstract class PairWalk {
  protected readonly cells: Cells;

  constructor(size: number) {
    this.cells = new Cells(size);
  }

  /** Deals with two cells at once if they are far enough apart, and says whether they were. */
  protected abstract takeAsWholes(a: number, b: number): boolean;

  /** Deals with two leaves, which may be the same one. */
  protected abstract pairByPair(a: number, b: number): void;

  protected walk(cell = 0): void {
    const child = this.cells.child[cell];
    if (child === 0) return this.pairByPair(cell, cell);
    this.walk(child);
    this.walk(child + 1);
    this.between(child, child + 1);
  }

  private between(a: number, b: number): void {
    if (this.takeAsWholes(a, b)) return;
    const { radius, child } = this.cells;
    if (child[a] !== 0 && (child[b] === 0 || radius[a] > radius[b])) {
      this.between(child[a], b);
      this.between(child[a] + 1, b);
    } else if (child[b] !== 0) {
      this.between(a, child[b]);
      this.between(a, child[b] + 1);
    } else {
      this.pairByPair(a, b);
    }
  }
}
