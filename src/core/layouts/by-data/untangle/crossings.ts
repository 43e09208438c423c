/** Counts the crossings that an order of the nodes gives, in O(edges × log nodes). */
import type { Adjacency } from '../../../data/adjacency.js';

/** Groups follow each other in a row (or a ring, which crosses alike), or each has an axis. */
export type Seating = 'row' | 'axes';

export interface Seats {
  readonly links: Adjacency;
  /** The node in each seat, and the seat of each node. */
  readonly order: Uint32Array;
  readonly seatOf: Uint32Array;
  readonly groupOf: Uint32Array;
  /** Group k has the seats from `first[k]` up to `first[k + 1]`. */
  readonly first: Uint32Array;
}

/** A Fenwick tree: how many edges end at each seat. */
class Tally {
  private readonly sums: Int32Array;

  constructor(seats: number) {
    this.sums = new Int32Array(seats + 1);
  }

  add(seat: number, count: number): void {
    for (let at = seat + 1; at < this.sums.length; at += at & -at) this.sums[at] += count;
  }

  before(seat: number): number {
    let sum = 0;
    for (let at = seat; at > 0; at -= at & -at) sum += this.sums[at];
    return sum;
  }
}

/** Between axes, only edges that join the same two groups are compared. */
export function countCrossings(seats: Seats, seating: Seating): number {
  const { links, order, seatOf, groupOf, first } = seats;
  const ends = new Tally(order.length);
  const eachLaterEnd = (seat: number, from: number, visit: (end: number) => void): void => {
    for (let slot = links.start[order[seat]]; slot < links.start[order[seat] + 1]; slot++) {
      const end = seatOf[links.node[slot]];
      if (end >= from) visit(end);
    }
  };
  const [note, forget] = [1, -1].map((count) => (end: number) => ends.add(end, count));
  let crossings = 0;
  if (seating === 'row') {
    for (let seat = 0; seat < order.length; seat++) {
      const closed = ends.before(seat + 1);
      eachLaterEnd(seat, seat + 1, (end) => (crossings += ends.before(end) - closed));
      eachLaterEnd(seat, seat + 1, note);
    }
    return crossings;
  }
  const cross = (end: number) => {
    crossings += ends.before(first[groupOf[order[end]] + 1]) - ends.before(end + 1);
  };
  for (let group = 0; group + 1 < first.length; group++) {
    const next = first[group + 1];
    for (let seat = first[group]; seat < next; seat++) {
      eachLaterEnd(seat, next, cross);
      eachLaterEnd(seat, next, note);
    }
    for (let seat = first[group]; seat < next; seat++) eachLaterEnd(seat, next, forget);
  }
  return crossings;
}
