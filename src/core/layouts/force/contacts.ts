import { PairWalk } from './pairs.js';

/** In a crowd, a disc counts only as far as this many times the radius of the cell around it. */
const CROWD_LIMIT = 1.2;

/** Finds the pairs of discs that touch. In a dense crowd it lists only the nearest ones. */
export class Contacts extends PairWalk {
  /** Two nodes for each of `count` pairs. */
  pairs: Uint32Array;
  count = 0;
  /** Each point's radius in tree order, and each cell's largest. */
  private readonly reach: Float64Array;
  private readonly cellReach: Float64Array;

  constructor(size: number) {
    super(size);
    this.pairs = new Uint32Array(8 * size);
    this.reach = new Float64Array(size);
    this.cellReach = new Float64Array(2 * size);
  }

  find(xy: Float64Array, radii: Float64Array, factor: number): void {
    this.cells.build(xy);
    this.measureReach(0, Infinity, radii, factor);
    this.count = 0;
    this.walk();
  }

  private measureReach(cell: number, limit: number, radii: Float64Array, factor: number): number {
    const { child, from, to, nodes, radius } = this.cells;
    let most = 0;
    if (child[cell] === 0) {
      for (let at = from[cell]; at < to[cell]; at++) {
        this.reach[at] = Math.min(radii[nodes[at]] * factor, limit);
        most = Math.max(most, this.reach[at]);
      }
    } else {
      const inner = CROWD_LIMIT * radius[cell];
      most = Math.max(
        this.measureReach(child[cell], inner, radii, factor),
        this.measureReach(child[cell] + 1, inner, radii, factor),
      );
    }
    this.cellReach[cell] = most;
    return most;
  }

  protected takeAsWholes(a: number, b: number): boolean {
    const { x, y, radius } = this.cells;
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const reach = radius[a] + radius[b] + this.cellReach[a] + this.cellReach[b];
    return dx * dx + dy * dy >= reach * reach;
  }

  protected pairByPair(a: number, b: number): void {
    const { points, from, to, nodes } = this.cells;
    for (let one = from[a]; one < to[a]; one++) {
      for (let other = a === b ? one + 1 : from[b]; other < to[b]; other++) {
        const dx = points[2 * one] - points[2 * other];
        const dy = points[2 * one + 1] - points[2 * other + 1];
        const reach = this.reach[one] + this.reach[other];
        if (dx * dx + dy * dy <= reach * reach) this.add(nodes[one], nodes[other]);
      }
    }
  }

  private add(a: number, b: number): void {
    if (2 * this.count === this.pairs.length) {
      const longer = new Uint32Array(2 * this.pairs.length);
      longer.set(this.pairs);
      this.pairs = longer;
    }
    this.pairs[2 * this.count] = a;
    this.pairs[2 * this.count++ + 1] = b;
  }
}
