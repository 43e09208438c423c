import { degreeOf, edgeCountOf, type Part } from './parts.js';
import { slackening } from './pulls.js';
import { Repulsion } from './repulsion.js';

const STEPS = 100;
const MOMENTUM = 0.7;
const SPRING = 0.1;
/** How much harder an edge pulls at short range. */
const GRIP = 8;
/** Up to this mean degree, a graph counts as sparse. */
const SPARSE_DEGREE = 5;
/** How hard a node is drawn to its home, against the pull of all its edges. */
const TETHER = 2.5;

/** What keeps nodes where the user put them. */
interface Ties {
  /** NaN where a node has none. */
  readonly homes: Float64Array;
  readonly held: Uint8Array;
}

interface Springs {
  readonly ends: Uint32Array;
  readonly strength: Float64Array;
  /** The length at which each goes slack. */
  readonly rest: Float64Array;
  /** The summed strength of each node's springs, in ordinary springs. */
  readonly load: Float64Array;
}

/** Draws neighbours together and others apart, with t-distributed forces (Zhong et al., 2023). */
export function relax(
  part: Part,
  xy: Float64Array,
  onStep: (done: number) => void,
  ties?: Ties,
): void {
  const springs = springsOf(part);
  // Strongly held nodes take short steps, or they would oscillate.
  const agility = springs.load.map((load, node) => (ties?.held[node] ? 0 : 1 / (1 + 0.2 * load)));
  const repulsion = new Repulsion(part.size);
  const forces = new Float64Array(xy.length);
  const velocity = new Float64Array(xy.length);
  for (let step = 0; step < STEPS; step++) {
    repulsion.measure(xy, forces);
    attract(springs, xy, forces);
    if (ties) tether(springs, ties, xy, forces);
    const heat = Math.min(1, 2 * (1 - step / STEPS));
    for (let at = 0; at < xy.length; at++) {
      velocity[at] = MOMENTUM * velocity[at] + heat * agility[at >> 1] * forces[at];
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
  const { size, start, neighbour, pulls } = part;
  const ends = new Uint32Array(2 * edgeCountOf(part));
  const strength = new Float64Array(edgeCountOf(part));
  const rest = new Float64Array(edgeCountOf(part)).fill(restLength(part));
  const load = new Float64Array(size);
  for (let node = 0, edge = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      const pull = pulls ? pulls[slot] : 1;
      const weight = pull * slackening(degreeOf(part, node), degreeOf(part, other));
      load[node] += weight;
      if (other < node) continue;
      ends[2 * edge] = node;
      ends[2 * edge + 1] = other;
      rest[edge] /= pull;
      strength[edge++] = SPRING * weight;
    }
  }
  return { ends, strength, rest, load };
}

function tether({ load }: Springs, { homes }: Ties, xy: Float64Array, forces: Float64Array): void {
  for (let at = 0; at < xy.length; at++) {
    if (Number.isNaN(homes[at])) continue;
    forces[at] += TETHER * SPRING * (1 + load[at >> 1]) * (homes[at] - xy[at]);
  }
}

function attract({ ends, strength, rest }: Springs, xy: Float64Array, forces: Float64Array): void {
  for (let edge = 0; edge < strength.length; edge++) {
    const a = 2 * ends[2 * edge];
    const b = 2 * ends[2 * edge + 1];
    const dx = xy[a] - xy[b];
    const dy = xy[a + 1] - xy[b + 1];
    const squared = dx * dx + dy * dy;
    const taut = 1 - rest[edge] / Math.sqrt(squared + 0.01);
    const pull = strength[edge] * (1 + GRIP / (1 + squared)) * taut;
    forces[a] -= dx * pull;
    forces[a + 1] -= dy * pull;
    forces[b] += dx * pull;
    forces[b + 1] += dy * pull;
  }
}
