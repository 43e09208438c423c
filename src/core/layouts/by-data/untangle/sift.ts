/** Polishes an order by sifting: each node in turn moves to the best seat near its own. */
import type { Seating, Seats } from './crossings.js';

/** How many seats a node may move at once, and how many pairs of edges may be compared in all. */
const REACH = 40;
const EFFORT = 8_000_000;

/** How many crossings are added if the nodes at `seat` and at the next one change places. */
function costOfSwap({ links, order, seatOf, groupOf }: Seats, seating: Seating, seat: number) {
  const [left, right, count] = [order[seat], order[seat + 1], order.length];
  const onward = (node: number) => (seatOf[node] - seat + count) % count;
  let cost = 0;
  for (let slot = links.start[left]; slot < links.start[left + 1]; slot++) {
    const a = links.node[slot];
    if (a === left || a === right) continue;
    for (let other = links.start[right]; other < links.start[right + 1]; other++) {
      const b = links.node[other];
      if (b === left || b === right) continue;
      if (seating === 'row') cost += Math.sign(onward(a) - onward(b));
      else if (groupOf[a] === groupOf[b] && groupOf[a] !== groupOf[left]) {
        cost += Math.sign(seatOf[b] - seatOf[a]);
      }
    }
  }
  return cost;
}

/** Never adds a crossing. It ends when no move helps, or when the effort is spent. */
export function sift(seats: Seats, seating: Seating): void {
  const { links, order, seatOf, groupOf, first } = seats;
  const weight = (seat: number) => 1 + links.start[order[seat] + 1] - links.start[order[seat]];
  const step = (node: number, way: number): void => {
    const [seat, other] = [seatOf[node], order[seatOf[node] + way]];
    [order[seat], order[seat + way]] = [other, node];
    [seatOf[other], seatOf[node]] = [seat, seat + way];
  };
  let effort = EFFORT;

  /** Tries the seats on one side, and tells whether one of them was better. */
  const improve = (node: number, way: number): boolean => {
    const [home, group] = [seatOf[node], groupOf[node]];
    const room = Math.min(REACH, way > 0 ? first[group + 1] - 1 - home : home - first[group]);
    let [best, least, cost] = [home, 0, 0];
    for (let moved = 0; moved < room; moved++) {
      const seat = seatOf[node] + Math.min(way, 0);
      effort -= weight(seat) * weight(seat + 1);
      if (effort < 0) break;
      cost += costOfSwap(seats, seating, seat);
      step(node, way);
      if (cost < least) [best, least] = [seatOf[node], cost];
    }
    while (seatOf[node] !== best) step(node, -way);
    return best !== home;
  };

  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (let node = 0; node < order.length && effort > 0; node++, effort--) {
      if (improve(node, 1) || improve(node, -1)) hasMoved = true;
    }
  }
}
