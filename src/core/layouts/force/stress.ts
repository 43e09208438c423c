import { indicesUpTo } from '../../arrays.js';
import { distance, magnify } from './geometry.js';
import type { Part } from './parts.js';
import type { Pivots } from './pivots.js';

/** A power of two, so that square roots give the decay. */
const PASSES = 16;
const LAST_RATE = 0.05;

/** Scales a layout so that one hop is about one unit. */
export function scaleToHops({ nodes, distances }: Pivots, xy: Float64Array): void {
  let drawn = 0;
  let wanted = 0;
  for (let node = 0; node < xy.length / 2; node++) {
    const pivot = (node * 7 + 1) % nodes.length;
    drawn += distance(xy, node, nodes[pivot]);
    wanted += distances[node * nodes.length + pivot];
  }
  if (drawn > 0) magnify(xy, wanted / drawn);
}

/**
 * Brings drawn distances close to distances in the graph, by stochastic gradient descent
 * (Zheng, Pawar and Goodman, 2018) over the edges and the node-to-pivot pairs.
 * The rate falls exponentially from `firstRate`.
 */
export function reduceStress(
  part: Part,
  pivots: Pivots,
  xy: Float64Array,
  firstRate: number,
  random: () => number,
  onPass: (done: number) => void,
): void {
  let decay = LAST_RATE / firstRate;
  for (let root = 1; root < PASSES; root *= 2) decay = Math.sqrt(decay);
  const sequence = indicesUpTo(pivots.nodes.length);
  for (let pass = 0, rate = firstRate; pass < PASSES; pass++, rate *= decay) {
    shuffle(sequence, random);
    pullToPivots(pivots, sequence, xy, rate, random);
    if (pivots.nodes.length < part.size) pullEdges(part, xy, rate);
    onPass((pass + 1) / PASSES);
  }
}

function pullToPivots(
  { nodes, distances }: Pivots,
  sequence: Uint32Array,
  xy: Float64Array,
  rate: number,
  random: () => number,
): void {
  const count = nodes.length;
  for (let node = 0; node < xy.length / 2; node++) {
    // The nudge parts nodes that are equally far from every pivot.
    let x = xy[2 * node] + (random() - 0.5) * 1e-3;
    let y = xy[2 * node + 1] + (random() - 0.5) * 1e-3;
    for (let turn = 0; turn < count; turn++) {
      const pivot = sequence[turn];
      const wanted = distances[node * count + pivot];
      if (wanted === 0) continue;
      const dx = x - xy[2 * nodes[pivot]];
      const dy = y - xy[2 * nodes[pivot] + 1];
      const share = Math.min(0.5, rate / (wanted * wanted));
      const move = share * (wanted / Math.sqrt(dx * dx + dy * dy + 1e-12) - 1);
      x += dx * move;
      y += dy * move;
    }
    xy[2 * node] = x;
    xy[2 * node + 1] = y;
  }
}

function pullEdges({ size, start, neighbour }: Part, xy: Float64Array, rate: number): void {
  const share = Math.min(0.5, rate);
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      if (other < node) continue;
      const dx = xy[2 * node] - xy[2 * other];
      const dy = xy[2 * node + 1] - xy[2 * other + 1];
      const move = share * (1 / Math.sqrt(dx * dx + dy * dy + 1e-12) - 1);
      xy[2 * node] += dx * move;
      xy[2 * node + 1] += dy * move;
      xy[2 * other] -= dx * move;
      xy[2 * other + 1] -= dy * move;
    }
  }
}

function shuffle(items: Uint32Array, random: () => number): void {
  for (let last = items.length - 1; last > 0; last--) {
    const pick = Math.floor(random() * (last + 1));
    const item = items[pick];
    items[pick] = items[last];
    items[last] = item;
  }
}
