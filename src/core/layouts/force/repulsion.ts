import { PairWalk } from './pairs.js';

/** Two cells act as wholes once their radii sum to less than this share of their distance. */
const OPENING = 0.7;
/** A cell's field is a force (x, y) and its gradient (xx, xy, yy). */
const TERMS = 5;

/**
 * Every pair of nodes repels by d / (1 + |d|²)² for an offset d. Distant cells act on each other
 * as wholes (Dehnen, 2000), so the pairs cost linear time.
 */
export class Repulsion extends PairWalk {
  private readonly field: Float64Array;
  /** Forces in tree order. */
  private readonly push: Float64Array;

  constructor(size: number) {
    super(size);
    this.field = new Float64Array(2 * size * TERMS);
    this.push = new Float64Array(2 * size);
  }

  /** Overwrites `forces`. */
  measure(xy: Float64Array, forces: Float64Array): void {
    this.cells.build(xy);
    this.field.fill(0, 0, this.cells.count * TERMS);
    this.push.fill(0);
    this.walk();
    this.handDown(forces);
  }

  protected takeAsWholes(a: number, b: number): boolean {
    const { x, y, radius } = this.cells;
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const reach = radius[a] + radius[b];
    // The force is smooth at short range, so tiny cells count as distant even when they touch.
    const isDistant = reach * reach < OPENING * OPENING * (dx * dx + dy * dy + 0.2);
    if (isDistant) this.asWholes(a, b);
    return isDistant;
  }

  private asWholes(a: number, b: number): void {
    const { field } = this;
    const { x, y, from, to } = this.cells;
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const near = 1 / (1 + dx * dx + dy * dy);
    const strength = near * near;
    const slope = -4 * strength * near;
    for (let side = 0; side < 2; side++) {
      const at = (side === 0 ? a : b) * TERMS;
      const mass = side === 0 ? to[b] - from[b] : to[a] - from[a];
      const outwards = side === 0 ? strength : -strength;
      field[at] += mass * outwards * dx;
      field[at + 1] += mass * outwards * dy;
      field[at + 2] += mass * (strength + slope * dx * dx);
      field[at + 3] += mass * slope * dx * dy;
      field[at + 4] += mass * (strength + slope * dy * dy);
    }
  }

  protected pairByPair(a: number, b: number): void {
    const { push } = this;
    const { points, from, to } = this.cells;
    const end = to[b];
    for (let one = from[a]; one < to[a]; one++) {
      const x = points[2 * one];
      const y = points[2 * one + 1];
      let sumX = 0;
      let sumY = 0;
      for (let other = a === b ? one + 1 : from[b]; other < end; other++) {
        const dx = x - points[2 * other];
        const dy = y - points[2 * other + 1];
        const far = 1 + dx * dx + dy * dy;
        const strength = 1 / (far * far);
        sumX += dx * strength;
        sumY += dy * strength;
        push[2 * other] -= dx * strength;
        push[2 * other + 1] -= dy * strength;
      }
      push[2 * one] += sumX;
      push[2 * one + 1] += sumY;
    }
  }

  /** Passes each cell's field to its children, and each leaf's to its nodes. */
  private handDown(forces: Float64Array): void {
    const { field, push } = this;
    const { count, child, x, y, from, to, points, nodes } = this.cells;
    for (let cell = 0; cell < count; cell++) {
      const forceX = field[cell * TERMS];
      const forceY = field[cell * TERMS + 1];
      const xx = field[cell * TERMS + 2];
      const xy = field[cell * TERMS + 3];
      const yy = field[cell * TERMS + 4];
      if (child[cell] === 0) {
        for (let at = from[cell]; at < to[cell]; at++) {
          const dx = points[2 * at] - x[cell];
          const dy = points[2 * at + 1] - y[cell];
          forces[2 * nodes[at]] = push[2 * at] + forceX + xx * dx + xy * dy;
          forces[2 * nodes[at] + 1] = push[2 * at + 1] + forceY + xy * dx + yy * dy;
        }
        continue;
      }
      for (let inner = child[cell]; inner < child[cell] + 2; inner++) {
        const dx = x[inner] - x[cell];
        const dy = y[inner] - y[cell];
        field[inner * TERMS] += forceX + xx * dx + xy * dy;
        field[inner * TERMS + 1] += forceY + xy * dx + yy * dy;
        field[inner * TERMS + 2] += xx;
        field[inner * TERMS + 3] += xy;
        field[inner * TERMS + 4] += yy;
      }
    }
  }
}
