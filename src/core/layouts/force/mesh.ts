import { Contacts } from './contacts.js';
import { direction, distance, magnify } from './geometry.js';
import { straighten } from './lattice.js';
import { degreeOf, edgeCountOf, meanEdgeLength, type Part } from './parts.js';

const SWEEPS = 30;
const LATTICE_SWEEPS = 100;
const HIGHEST_LATTICE_DEGREE = 6;
/** In a mesh, edges differ from one unit by less than this (root mean square)… */
const LENGTH_ERROR = 0.12;
/** …and hardly any two nodes are nearer than this. */
const CLEARANCE = 0.7;

/**
 * The layout with its edges evened out, if that leaves a flat mesh with no folds.
 * Forces would only warp such a drawing.
 */
export function asMesh(part: Part, outline: Float64Array): Float64Array | undefined {
  const { size } = part;
  const tooDenseToBeFlat = edgeCountOf(part) > 3 * size;
  if (tooDenseToBeFlat) return undefined;
  const xy = outline.slice();
  magnify(xy, 1 / meanEdgeLength(part, xy));
  const side = latticeSide(part);
  for (let sweep = 0; side > 0 && sweep < LATTICE_SWEEPS; sweep++) {
    openCorners(part, xy, side);
    evenOut(part, xy);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) evenOut(part, xy);
  const lattice = side > 0 ? straighten(part, xy) : undefined;
  if (lattice && countContacts(lattice) === 0) return lattice;
  return lengthError(part, xy) <= LENGTH_ERROR && countContacts(xy) <= size / 100 ? xy : undefined;
}

function countContacts(xy: Float64Array): number {
  const size = xy.length / 2;
  const contacts = new Contacts(size);
  contacts.find(xy, new Float64Array(size).fill(CLEARANCE / 2), 1);
  return contacts.count;
}

/**
 * How far apart a node's neighbours sit in a lattice, where many nodes share the highest degree.
 * 0 if the part cannot be one.
 */
export function latticeSide(part: Part): number {
  const counts = new Uint32Array(HIGHEST_LATTICE_DEGREE + 1);
  for (let node = 0; node < part.size; node++) {
    const degree = degreeOf(part, node);
    if (degree > HIGHEST_LATTICE_DEGREE) return 0;
    counts[degree]++;
  }
  const highest = counts.findLastIndex((count) => count > 0);
  return 4 * counts[highest] > part.size ? 2 * direction(0.5 / highest)[1] : 0;
}

/** Pushes each node's neighbours `side` apart, since equal edges alone let cells shear and fold. */
function openCorners({ size, start, neighbour }: Part, xy: Float64Array, side: number): void {
  for (let node = 0; node < size; node++) {
    for (let one = start[node]; one < start[node + 1]; one++) {
      for (let other = start[node]; other < one; other++) {
        const a = neighbour[one];
        const b = neighbour[other];
        const move = (side / (distance(xy, a, b) + 1e-12) - 1) / 2;
        if (move <= 0) continue;
        for (let axis = 0; axis < 2; axis++) {
          const step = (xy[2 * a + axis] - xy[2 * b + axis]) * move;
          xy[2 * a + axis] += step;
          xy[2 * b + axis] -= step;
        }
      }
    }
  }
}

/** Moves each node to the mean of the places where each of its edges would be one unit long. */
function evenOut({ size, start, neighbour }: Part, xy: Float64Array): void {
  for (let node = 0; node < size; node++) {
    let x = 0;
    let y = 0;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      const length = distance(xy, node, other) + 1e-12;
      x += xy[2 * other] + (xy[2 * node] - xy[2 * other]) / length;
      y += xy[2 * other + 1] + (xy[2 * node + 1] - xy[2 * other + 1]) / length;
    }
    xy[2 * node] = x / (start[node + 1] - start[node]);
    xy[2 * node + 1] = y / (start[node + 1] - start[node]);
  }
}

function lengthError({ size, start, neighbour }: Part, xy: Float64Array): number {
  let sum = 0;
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const error = distance(xy, node, neighbour[slot]) - 1;
      sum += error * error;
    }
  }
  return Math.sqrt(sum / (start[size] - start[0]));
}
