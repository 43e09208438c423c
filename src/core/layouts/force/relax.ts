import { degreeOf, edgeCountOf, type Part } from './parts.js';
import { Repulsion } from './repulsion.js';

const STEPS = 100;
const MOMENTUM = 0.7;
const SPRING = 0.1;
/** How much harder an edge pulls at short range. */
const GRIP = 8;
/** Edges between nodes of more than this degree weaken, which opens up dense cores. */
const FULL_STRENGTH_DEGREE = 8;
/** Up to this mean degree, a graph counts as sparse. */
const SPARSE_DEGREE = 5;

interface Springs {
  readonly ends: Uint32Array;
  readonly strength: Float64Array;
  /** Each node's step. Strongly held nodes take short ones, or they would oscillate. */
  readonly agility: Float64Array;
}

/** Draws neighbours together and others apart, with t-distributed forces (Zhong et al., 2023). */
export function relax(part: Part, xy: Float64Array, onStep: (done: number) => void): void {
  const springs = springsOf(part);
  const rest = restLength(part);
  const repulsion = new Repulsion(part.size);
  const forces = new Float64Array(xy.length);
  const velocity = new Float64Array(xy.length);
  for (let step = 0; step < STEPS; step++) {
    repulsion.measure(xy, forces);
    attract(springs, rest, xy, forces);
    const heat = Math.min(1, 2 * (1 - step / STEPS));
    for (let at = 0; at < xy.length; at++) {
      velocity[at] = MOMENTUM * velocity[at] + heat * springs.agility[at >> 1] * forces[at];
      xy[at] += velocity[at];
    }
    onStep((step + 1) / STEPS);
  }
}

/** Small sparse graphs look best with even edges; large and dense ones, with tight clusters. */
function restLength(part: Part): number {
  const sparseness = Math.min(1, (SPARSE_DEGREE * part.size) / (2 * edgeCountOf(part)));
  return (1.2 * sparseness * sparseness) / (1 + part.size / 300);
}

function springsOf(part: Part): Springs {
  const { size, start, neighbour } = part;
  const ends = new Uint32Array(2 * edgeCountOf(part));
  const strength = new Float64Array(edgeCountOf(part));
  const agility = new Float64Array(size);
  for (let node = 0, edge = 0; node < size; node++) {
    let held = 0;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      const degree = Math.sqrt(degreeOf(part, node) * degreeOf(part, other));
      const weight = Math.min(1, FULL_STRENGTH_DEGREE / degree);
      held += weight;
      if (other < node) continue;
      ends[2 * edge] = node;
      ends[2 * edge + 1] = other;
      strength[edge++] = SPRING * weight;
    }
    agility[node] = 1 / (1 + 0.2 * held);
  }
  return { ends, strength, agility };
}

function attract(
  { ends, strength }: Springs,
  rest: number,
  xy: Float64Array,
  forces: Float64Array,
): void {
  for (let edge = 0; edge < strength.length; edge++) {
    const a = 2 * ends[2 * edge];
    const b = 2 * ends[2 * edge + 1];
    const dx = xy[a] - xy[b];
    const dy = xy[a + 1] - xy[b + 1];
    const squared = dx * dx + dy * dy;
    const taut = 1 - rest / Math.sqrt(squared + 0.01);
    const pull = strength[edge] * (1 + GRIP / (1 + squared)) * taut;
    forces[a] -= dx * pull;
    forces[a + 1] -= dy * pull;
    forces[b] += dx * pull;
    forces[b + 1] += dy * pull;
  }
}
