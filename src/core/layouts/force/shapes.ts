import { direction, distance, magnify, scatter, type Size } from './geometry.js';
import { degreeOf, edgeCountOf, type Part } from './parts.js';

/** Past these sizes, a straight line and a ring have no room for their nodes. */
const LONGEST_LINE = 30;
const FULLEST_RING = 120;
/** As a share of a circular ladder's radius, so that its rails can be told apart. */
const SHORTEST_RUNG = 0.08;
const GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

/** The textbook drawing of a path, star or complete graph, if the part is one. */
export function familiarShape(part: Part, frame: Size): Float64Array | undefined {
  const { size } = part;
  const edges = edgeCountOf(part);
  let hub = 0;
  for (let node = 1; node < size; node++) {
    if (degreeOf(part, node) > degreeOf(part, hub)) hub = node;
  }
  const isTree = edges === size - 1;
  if (isTree && degreeOf(part, hub) <= 2) return along(part, line(size, frame));
  if (edges === (size * (size - 1)) / 2) return polygon(size);
  if (isTree && degreeOf(part, hub) === edges) return star(size, hub);
  return undefined;
}

/** The textbook drawing of a cycle or a circular ladder, if the part is one. */
export function roundShape(part: Part): Float64Array | undefined {
  const { size, start, neighbour } = part;
  const degree = degreeOf(part, 0);
  for (let node = 1; node < size; node++) if (degreeOf(part, node) !== degree) return undefined;
  if (degree === 2) return along(part, polygon(size));
  if (degree !== 3 || size < 6) return undefined;
  for (let turn = 0; turn < 3; turn++) {
    const [rung, ahead] = [turn, (turn + 1) % 3].map((slot) => neighbour[start[0] + slot]);
    const rails = followRails(part, rung, ahead);
    if (!rails) continue;
    const inner = polygon(size / 2);
    const radius = Math.sqrt(inner[0] * inner[0] + inner[1] * inner[1]);
    const outwards = 1 + Math.max(1 / radius, SHORTEST_RUNG);
    const both = new Float64Array(2 * size);
    both.set(inner);
    both.set(
      inner.map((value) => value * outwards),
      size,
    );
    return scatter(both, rails);
  }
  return undefined;
}

/** One rail from node 0 by way of `ahead`, then the other from `rung`, if both close. */
function followRails(part: Part, rung: number, ahead: number): Uint32Array | undefined {
  const around = (node: number) => part.neighbour.subarray(part.start[node], part.start[node + 1]);
  const length = part.size / 2;
  const rails = new Uint32Array(part.size);
  let [a, b, next] = [0, rung, ahead];
  for (let step = 0; step < length; step++) {
    rails[step] = a;
    rails[length + step] = b;
    const across = around(next).find((node) => node !== a && around(b).includes(node));
    const onward = around(next).find((node) => node !== a && node !== across);
    if (across === undefined || onward === undefined) return undefined;
    [a, b, next] = [next, across, onward];
  }
  return a === 0 && b === rung && new Set(rails).size === part.size ? rails : undefined;
}

/** Hands out `points` to the nodes of a path or cycle in walking order. */
function along(part: Part, points: Float64Array): Float64Array {
  const { size, start, neighbour } = part;
  let node = 0;
  while (node < size - 1 && degreeOf(part, node) !== 1) node++;
  const xy = new Float64Array(2 * size);
  for (let step = 0, previous = -1; step < size; step++) {
    xy[2 * node] = points[2 * step];
    xy[2 * node + 1] = points[2 * step + 1];
    const ahead = neighbour[start[node]] === previous ? start[node + 1] - 1 : start[node];
    previous = node;
    node = neighbour[ahead];
  }
  return xy;
}

/** Left to right; a long one winds down the frame. */
function line(size: number, [width, height]: Size): Float64Array {
  const leading = 2;
  const wound = Math.floor(Math.sqrt((size * leading * width) / height)) + 1;
  const columns = size <= LONGEST_LINE ? size : wound;
  const xy = new Float64Array(2 * size);
  for (let step = 0; step < size; step++) {
    const row = Math.floor(step / columns);
    xy[2 * step] = row % 2 === 0 ? step % columns : columns - 1 - (step % columns);
    xy[2 * step + 1] = -leading * row;
  }
  return xy;
}

/** A regular polygon with unit sides, resting on one of them. */
function polygon(size: number): Float64Array {
  const xy = new Float64Array(2 * size);
  for (let corner = 0; corner < size; corner++) {
    xy.set(direction(-0.25 - (corner + 0.5) / size), 2 * corner);
  }
  magnify(xy, 1 / distance(xy, 0, 1));
  return xy;
}

/** Leaves on a ring, or set like a sunflower's seeds when there are many. */
function star(size: number, hub: number): Float64Array {
  const leaves = size - 1;
  const onRing = leaves <= FULLEST_RING;
  const xy = new Float64Array(2 * size);
  for (let leaf = 0; leaf < leaves; leaf++) {
    const [cos, sin] = direction(onRing ? 0.25 - leaf / leaves : leaf * GOLDEN_TURN);
    const radius = onRing ? 1 : Math.sqrt(leaf + 4);
    const node = leaf < hub ? leaf : leaf + 1;
    xy[2 * node] = radius * cos;
    xy[2 * node + 1] = radius * sin;
  }
  return xy;
}
