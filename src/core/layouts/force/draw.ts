import { countCrossings } from './crossings.js';
import { magnify, type Size } from './geometry.js';
import { asMesh, latticeSide } from './mesh.js';
import { orient, widen } from './orient.js';
import { degreeOf, edgeCountOf, meanEdgeLength, type Part } from './parts.js';
import { choosePivots, project } from './pivots.js';
import { radialTree } from './radial.js';
import { relax } from './relax.js';
import { familiarShape, roundShape } from './shapes.js';
import { reduceStress, scaleToHops } from './stress.js';

/** One part's positions, in units common to all parts: an ordinary edge is about one long. */
export interface Drawing {
  readonly part: Part;
  readonly xy: Float64Array;
  /** Set for shapes and meshes, whose regularity is worth more than extra air. */
  readonly regular: boolean;
  /** Set for rings, which would buckle if their nodes pushed each other. */
  readonly rigid?: boolean;
}

export interface DrawOptions {
  readonly frame: Size;
  readonly random: () => number;
  /** How many layouts to try; the one with the fewest crossings is kept. */
  readonly attempts: number;
}

type Progress = (done: number, xy: Float64Array) => void;

/** The share of the time that goes to stress rather than forces. */
const STRESS_SHARE = 0.2;
/** The length of a hop when the forces take over. */
const HOP = 3;
const FIRST_RATE = 10;

export function draw(part: Part, options: DrawOptions, onProgress: Progress): Drawing {
  // Edges that pull unequally must be free to differ in length.
  const ring = part.pulls ? undefined : roundShape(part);
  const shape = part.pulls ? undefined : (ring ?? familiarShape(part, options.frame));
  const drawing = shape ? { part, xy: shape, regular: true } : untangled(part, options, onProgress);
  if (!shape) orient(drawing.xy, options.frame);
  if (!drawing.regular && isIrregular(part)) widen(drawing.xy, options.frame);
  magnify(drawing.xy, naturalEdgeLength(part) / meanEdgeLength(part, drawing.xy));
  return { ...drawing, rigid: ring !== undefined };
}

function untangled(part: Part, { attempts, random }: DrawOptions, onProgress: Progress): Drawing {
  const attempt = (index: number): Drawing =>
    simulate(part, random, index, (done, xy) => onProgress((index + done) / attempts, xy));
  let best = attempt(0);
  if (attempts === 1 || best.regular) return best;
  let fewest = countCrossings(part, best.xy);
  for (let index = 1; index < attempts && fewest > 0; index++) {
    const drawing = attempt(index);
    const crossings = countCrossings(part, drawing.xy);
    if (crossings < fewest) [best, fewest] = [drawing, crossings];
  }
  return best;
}

/** The overall shape from distances in the graph, then the detail from forces. */
function simulate(
  part: Part,
  random: () => number,
  attempt: number,
  onProgress: Progress,
): Drawing {
  const isLattice = latticeSide(part) > 0;
  const pivots = choosePivots(part, isLattice, random);
  const isTree = edgeCountOf(part) === part.size - 1;
  const xy = isTree ? radialTree(part) : project(pivots, random);
  scaleToHops(pivots, xy);

  // A high rate shakes a layout out of its start, which in a tree would cross branches.
  // A large lattice needs a very high one, for its distant pivots to straighten it.
  const usualRate = isLattice ? Math.max(FIRST_RATE, part.size / 10) : FIRST_RATE;
  const firstRate = isTree ? 0.3 * (1 + attempt) : usualRate;
  reduceStress(part, pivots, xy, firstRate, random, (done) => onProgress(done * STRESS_SHARE, xy));
  const mesh = isTree || part.pulls ? undefined : asMesh(part, xy);
  if (mesh) return { part, xy: mesh, regular: true };

  magnify(xy, HOP);
  relax(part, xy, (done) => onProgress(STRESS_SHARE + done * (1 - STRESS_SHARE), xy));
  return { part, xy, regular: false };
}

/** Symmetric graphs, whose circles should stay round, have few different degrees. */
function isIrregular(part: Part): boolean {
  const degrees = new Set<number>();
  for (let node = 0; node < part.size; node++) degrees.add(degreeOf(part, node));
  return degrees.size > 5;
}

/** The mean of what the edges need: those at a hub must be longer, to seat its neighbours. */
function naturalEdgeLength(part: Part): number {
  const { size, start, neighbour } = part;
  let sum = 0;
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const degree = Math.max(degreeOf(part, node), degreeOf(part, neighbour[slot]));
      sum += Math.max(1, Math.sqrt(degree) / 2);
    }
  }
  return sum / (2 * edgeCountOf(part));
}
