import { indicesUpTo } from '../../arrays.js';

const LEAF_SIZE = 8;

/**
 * A k-d tree over points, rebuilt in place as they move. Cell 0 holds every point; a cell's
 * children are `child[cell]` and the one after, and come later than it does.
 */
export class Cells {
  count = 0;
  /** The points in tree order, and the node behind each. */
  readonly points: Float64Array;
  readonly nodes: Uint32Array;
  /** Each cell's stretch of `points`. */
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  /** 0 for a leaf. */
  readonly child: Uint32Array;
  /** The centre of mass, and how far the points reach from it. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;

  constructor(size: number) {
    this.points = new Float64Array(2 * size);
    this.nodes = indicesUpTo(size);
    this.from = new Uint32Array(2 * size);
    this.to = new Uint32Array(2 * size);
    this.child = new Uint32Array(2 * size);
    this.x = new Float64Array(2 * size);
    this.y = new Float64Array(2 * size);
    this.radius = new Float64Array(2 * size);
  }

  build(xy: Float64Array): void {
    const { points, nodes } = this;
    for (let at = 0; at < nodes.length; at++) {
      points[2 * at] = xy[2 * nodes[at]];
      points[2 * at + 1] = xy[2 * nodes[at] + 1];
    }
    this.to[0] = nodes.length;
    this.count = 1;
    for (let cell = 0; cell < this.count; cell++) this.divide(cell);
  }

  private divide(cell: number): void {
    const { points } = this;
    const from = this.from[cell];
    const to = this.to[cell];
    let left = Infinity;
    let right = -Infinity;
    let bottom = Infinity;
    let top = -Infinity;
    let sumX = 0;
    let sumY = 0;
    for (let at = from; at < to; at++) {
      const x = points[2 * at];
      const y = points[2 * at + 1];
      sumX += x;
      sumY += y;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
    const width = right - left;
    const height = top - bottom;
    this.x[cell] = sumX / (to - from);
    this.y[cell] = sumY / (to - from);
    let farthest = 0;
    for (let at = from; at < to; at++) {
      const dx = points[2 * at] - this.x[cell];
      const dy = points[2 * at + 1] - this.y[cell];
      if (dx * dx + dy * dy > farthest) farthest = dx * dx + dy * dy;
    }
    this.radius[cell] = Math.sqrt(farthest);
    this.child[cell] = 0;
    if (to - from <= LEAF_SIZE) return;

    let middle =
      width > height
        ? this.partition(from, to, 0, this.x[cell])
        : this.partition(from, to, 1, this.y[cell]);
    const coincident = middle === from || middle === to;
    if (coincident) middle = (from + to) >>> 1;
    const child = this.count;
    this.count += 2;
    this.child[cell] = child;
    this.from[child] = from;
    this.to[child] = middle;
    this.from[child + 1] = middle;
    this.to[child + 1] = to;
  }

  /** Moves the points below `limit` to the front, and says where the rest begin. */
  private partition(from: number, to: number, axis: number, limit: number): number {
    const { points, nodes } = this;
    for (let low = from, high = to - 1; ; low++, high--) {
      while (low <= high && points[2 * low + axis] < limit) low++;
      while (low <= high && points[2 * high + axis] >= limit) high--;
      if (low >= high) return low;
      const x = points[2 * low];
      const y = points[2 * low + 1];
      const node = nodes[low];
      points[2 * low] = points[2 * high];
      points[2 * low + 1] = points[2 * high + 1];
      nodes[low] = nodes[high];
      points[2 * high] = x;
      points[2 * high + 1] = y;
      nodes[high] = node;
    }
  }
}
