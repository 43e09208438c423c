/** Orders the nodes within their groups for fewer crossings, by the barycentre heuristic. */
import { sortedByRank } from '../../../arrays.js';
import { adjacency, type Adjacency } from '../../../data/adjacency.js';
import type { Topology } from '../../../data/graph.js';
import type { Group } from '../../layout.js';
import { countCrossings, type Seating, type Seats } from './crossings.js';
import { sift } from './sift.js';

/** Big graphs get fewer sweeps, so that about this many nodes and edges are visited from a start. */
const EFFORT = 300_000;
const MOST_SWEEPS = 24;

/** The order of a depth-first walk, in which trees and cycles have no crossings on a ring. */
function depthFirst({ start, node: neighbours }: Adjacency): Uint32Array {
  const count = start.length - 1;
  const [order, isSeen] = [new Uint32Array(count), new Uint8Array(count)];
  let seen = 0;
  for (let root = 0; root < count; root++) {
    const stack = [root];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (isSeen[node]) continue;
      isSeen[node] = 1;
      order[seen++] = node;
      for (let slot = start[node + 1] - 1; slot >= start[node]; slot--)
        stack.push(neighbours[slot]);
    }
  }
  return order;
}

/** Where in `group`, from 0 to 1, a node would best sit for its edge to `other`. */
function pull({ seatOf, groupOf, first }: Seats, seating: Seating, group: number, other: number) {
  const [seat, home, count] = [seatOf[other] + 0.5, groupOf[other], seatOf.length];
  if (seating === 'axes' || home === group) {
    return (seat - first[home]) / (first[home + 1] - first[home]);
  }
  // Edges that leave a group nest: its last node takes the seats that come next.
  const beyond = (seat - first[group + 1] + count) % count;
  return 1 - beyond / (count - first[group + 1] + first[group]);
}

/** Sorts one group after another by the mean pull on its nodes. */
function sweep(seats: Seats, seating: Seating): void {
  const { links, order, seatOf, groupOf, first } = seats;
  const wanted = new Float64Array(order.length);
  for (let group = 0; group + 1 < first.length; group++) {
    const members = order.subarray(first[group], first[group + 1]);
    for (const node of members) {
      // A little pull towards its own seat keeps two neighbours from swapping for ever.
      let weight = seating === 'row' ? 1 : 0.01;
      let sum = weight * pull(seats, seating, group, node);
      for (let slot = links.start[node]; slot < links.start[node + 1]; slot++) {
        const other = links.node[slot];
        if (seating === 'axes' && groupOf[other] === group) continue;
        sum += pull(seats, seating, group, other);
        weight++;
      }
      wanted[node] = sum / weight;
    }
    members.sort((a, b) => wanted[a] - wanted[b] || seatOf[a] - seatOf[b]);
    members.forEach((node, place) => (seatOf[node] = first[group] + place));
  }
}

/** The best order met on the way from two starts, sifted. Never worse than the one given. */
export function untangle(graph: Topology, groups: readonly Group[], seating: Seating): Group[] {
  const { nodeCount } = graph;
  const links = adjacency(graph, 'both');
  const [given, groupOf] = [new Uint32Array(nodeCount), new Uint32Array(nodeCount)];
  const first = new Uint32Array(groups.length + 1);
  groups.forEach(({ nodes }, group) => {
    given.set(nodes, first[group]);
    first[group + 1] = first[group] + nodes.length;
    for (const node of nodes) groupOf[node] = group;
  });
  const seated = (order: Uint32Array): Seats => {
    const seatOf = new Uint32Array(nodeCount);
    order.forEach((node, seat) => (seatOf[node] = seat));
    return { links, order, seatOf, groupOf, first };
  };
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(EFFORT / (nodeCount + graph.source.length)));
  let best = { order: given, crossings: Infinity };
  for (const order of [given, sortedByRank(depthFirst(links), groupOf)]) {
    const seats = seated(order);
    for (let done = 0; done <= sweeps && best.crossings > 0; done++) {
      if (done > 0) sweep(seats, seating);
      const crossings = countCrossings(seats, seating);
      if (crossings < best.crossings) best = { order: order.slice(), crossings };
    }
  }
  if (best.crossings > 0) sift(seated(best.order), seating);
  return groups.map(({ name }, group) => ({
    name,
    nodes: best.order.subarray(first[group], first[group + 1]),
  }));
}
