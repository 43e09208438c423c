import { type Part, search } from './parts.js';

/** A sample of nodes that stands in for all of them when measuring distances. */
export interface Pivots {
  readonly nodes: Uint32Array;
  /** From node v to pivot p: `distances[v * nodes.length + p]`. */
  readonly distances: Float32Array;
}

const PIVOTS = 50;
/** Up to this size every node is a pivot. */
const EXACT_SIZE = 200;
/** The axes are estimated from about this many nodes. */
const AXIS_SAMPLE = 2000;

/**
 * Random pivots follow where the nodes are. With `evenly`, each is instead the node farthest from
 * those before, which reaches the corners that a lattice needs to stay straight.
 */
export function choosePivots(part: Part, evenly: boolean, random: () => number): Pivots {
  const { size } = part;
  const count = size <= EXACT_SIZE ? size : PIVOTS;
  const nodes = new Uint32Array(count);
  const distances = new Float32Array(size * count);
  const hops = new Int32Array(size);
  const queue = new Uint32Array(size);
  const toNearestPivot = new Int32Array(size).fill(size);
  let farthest = size - 1;
  for (let pivot = 0; pivot < count; pivot++) {
    // One from each stretch of the breadth-first order, so that they are distinct and spread out.
    const from = Math.floor((pivot * size) / count);
    const to = Math.floor(((pivot + 1) * size) / count);
    nodes[pivot] = evenly ? farthest : from + Math.floor(random() * (to - from));
    search(part, nodes[pivot], hops, queue);
    farthest = 0;
    for (let node = 0; node < size; node++) {
      distances[node * count + pivot] = hops[node];
      toNearestPivot[node] = Math.min(toNearestPivot[node], hops[node]);
      if (toNearestPivot[node] > toNearestPivot[farthest]) farthest = node;
    }
  }
  return { nodes, distances };
}

/** Pivot MDS (Brandes and Pich, 2006): the graph's overall shape, at an arbitrary scale. */
export function project(pivots: Pivots, random: () => number): Float64Array {
  const count = pivots.nodes.length;
  const size = pivots.distances.length / count;
  const centredRow = rowCentrer(pivots, size);
  const product = new Float64Array(count * count);
  const stride = Math.max(1, Math.floor(size / AXIS_SAMPLE));
  for (let node = 0; node < size; node += stride) {
    const row = centredRow(node);
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < count; b++) product[a * count + b] += row[a] * row[b];
    }
  }

  const first = leadingAxis(product, new Float64Array(count), random);
  const second = leadingAxis(product, first.axis, random);
  // A projection grows with the square of the spread along its axis; this undoes that.
  const stretch = Math.min(10, Math.sqrt(Math.sqrt(first.value / second.value)));
  const xy = new Float64Array(2 * size);
  for (let node = 0; node < size; node++) {
    const row = centredRow(node);
    xy[2 * node] = dot(row, first.axis, 0);
    xy[2 * node + 1] = dot(row, second.axis, 0) * stretch;
  }
  return xy;
}

/** Gives rows of the double-centred squared distances, one at a time, in a reused array. */
function rowCentrer({ nodes, distances }: Pivots, size: number): (node: number) => Float64Array {
  const count = nodes.length;
  const means = new Float64Array(count);
  for (let at = 0; at < distances.length; at++) {
    means[at % count] += (distances[at] * distances[at]) / size;
  }
  const row = new Float64Array(count);
  return (node) => {
    let sum = 0;
    for (let pivot = 0; pivot < count; pivot++) {
      const hops = distances[node * count + pivot];
      row[pivot] = hops * hops - means[pivot];
      sum += row[pivot];
    }
    for (let pivot = 0; pivot < count; pivot++) row[pivot] -= sum / count;
    return row;
  };
}

/** Power iteration, at right angles to `taken`. */
function leadingAxis(matrix: Float64Array, taken: Float64Array, random: () => number) {
  const count = taken.length;
  const axis = taken.map(() => random() - 0.5);
  const next = new Float64Array(count);
  let value = 0;
  for (let step = 0; step < 40; step++) {
    for (let row = 0; row < count; row++) next[row] = dot(axis, matrix, row * count);
    const along = dot(next, taken, 0);
    for (let row = 0; row < count; row++) next[row] -= along * taken[row];
    value = Math.sqrt(dot(next, next, 0)) + 1e-12;
    for (let row = 0; row < count; row++) axis[row] = next[row] / value;
  }
  return { axis, value };
}

function dot(a: Float64Array, b: Float64Array, offset: number): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[offset + at];
  return sum;
}
