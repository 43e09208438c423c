import { clamp } from '../../numbers.js';
import { clearEdges } from './clear.js';
import type { Drawing } from './draw.js';
import { boxOf, distance, magnify, type Size } from './geometry.js';
import { pack } from './pack.js';
import { edgeCountOf, edgesOf } from './parts.js';
import { separate } from './separate.js';

/** Separating nodes enlarges a picture and so shrinks its fit; each round corrects for that. */
const ROUNDS = 6;
/** The most of the frame that the squares around the nodes can cover and still be told apart. */
const FULLEST = 0.45;
/** Between parts, and between isolated nodes, in edge lengths. */
const PART_GAP = 1.3;
const LOOSE_GAP = 0.8;
const MULTITUDE = 100;
/** Past this many edges in the picture, nodes cannot be kept off them. */
const CLEARABLE_EDGES = 400;
const EDGE_CLEARANCE_PX = 5;

/** Sizes in px, in the order of `Split.order`. */
interface Spacing {
  readonly radii: Float64Array;
  /** Wanted between the rims of any two nodes, and the least that will do. */
  readonly air: number;
  readonly leastAir: number;
}

/** Makes room for every node and packs the drawings, with the isolated nodes after them. */
export function compose(
  drawings: readonly Drawing[],
  isolated: number,
  radii: Float64Array,
  frame: Size,
  onRound: (done: number) => void,
): Float64Array {
  const spacing = spacingFor(radii, frame);
  const edges = drawings.reduce((sum, { part }) => sum + edgeCountOf(part), 0);
  let xy = arrange(drawings, isolated, frame);
  for (let round = 0; round < ROUNDS; round++) {
    const unitsPerPx = fitOf(xy, frame);
    const clearing = edges <= CLEARABLE_EDGES && round >= ROUNDS - 2;
    for (const drawing of drawings) {
      if (drawing.rigid) enlarge(drawing, spacing, unitsPerPx, frame);
      else makeRoom(drawing, spacing, unitsPerPx, clearing);
    }
    const reach = spacing.radii.map((radius) => (radius + spacing.leastAir / 2) * unitsPerPx);
    xy = arrange(drawings, isolated, frame, reach);
    onRound((round + 1) / ROUNDS);
  }
  return xy;
}

export function spacingFor(radii: Float64Array, [width, height]: Size): Spacing {
  const count = radii.length;
  // Small graphs carry labels, and have the space for them.
  const share = Math.sqrt((width * height) / count);
  const air = Math.max(0.6, share * (0.36 / (1 + count / 250)));
  const leastAir = Math.min(air, 0.6 + air / 8);
  const covered = radii.reduce((sum, r) => sum + (2 * r + leastAir) * (2 * r + leastAir), 0);
  const shrink = Math.min(1, Math.sqrt((FULLEST * width * height) / covered));
  return {
    radii: radii.map((radius) => radius * shrink),
    air: air * shrink,
    leastAir: leastAir * shrink,
  };
}

export function fitOf(xy: Float64Array, [frameWidth, frameHeight]: Size): number {
  const { width, height } = boxOf(xy);
  return Math.max(width / frameWidth, height / frameHeight);
}

function makeRoom(drawing: Drawing, spacing: Spacing, unitsPerPx: number, clearing: boolean): void {
  const { part, xy, regular } = drawing;
  const radii = spacing.radii.subarray(part.first, part.first + part.size);
  const grown = (px: number): Float64Array => radii.map((radius) => (radius + px) * unitsPerPx);
  // In a long thin drawing, air wider than its edges would only buckle it.
  const mostAir = regular ? 0 : 0.6 / unitsPerPx;
  const air = Math.max(spacing.leastAir, Math.min(spacing.air, mostAir));
  if (clearing && !regular) clearEdges(part, xy, grown(EDGE_CLEARANCE_PX), grown(air / 2));
  else separate(xy, grown(air / 2));
}

/** Grows a ring until its nodes fit along it, or it is as large as the picture can hold. */
function enlarge({ part, xy }: Drawing, spacing: Spacing, unitsPerPx: number, frame: Size): void {
  const radii = spacing.radii.subarray(part.first);
  const ends = edgesOf(part);
  let needed = 1;
  for (let at = 0; at < ends.length; at += 2) {
    const px = radii[ends[at]] + radii[ends[at + 1]] + spacing.leastAir;
    needed = Math.max(needed, (px * unitsPerPx) / distance(xy, ends[at], ends[at + 1]));
  }
  magnify(xy, Math.min(needed, unitsPerPx / fitOf(xy, frame)));
}

/** How far apart isolated nodes sit. A multitude closes ranks, to leave the parts half the room. */
function loosePitch(
  isolated: number,
  partsArea: number,
  reach: Float64Array = new Float64Array(),
): number {
  const roomy = 2 * reach.reduce((most, radius) => Math.max(most, radius), 0) + LOOSE_GAP;
  if (isolated < MULTITUDE || partsArea === 0) return roomy;
  const tight = 2 * Math.sqrt(reach.reduce((sum, radius) => sum + radius * radius, 0) / isolated);
  return clamp(Math.sqrt(partsArea / isolated), tight, roomy);
}

/** Packs the drawings as they are. `reach` is each node's radius in layout units. */
export function arrange(
  drawings: readonly Pick<Drawing, 'part' | 'xy'>[],
  isolated: number,
  frame: Size,
  reach?: Float64Array,
): Float64Array {
  const linked = drawings.reduce((sum, { part }) => sum + part.size, 0);
  const boxes = drawings.map(({ part, xy }) =>
    boxOf(xy, reach?.subarray(part.first, part.first + part.size)),
  );
  const area = boxes.reduce(
    (sum, box) => sum + (box.width + PART_GAP) * (box.height + PART_GAP),
    0,
  );
  const centres = pack(
    {
      widths: Float64Array.from(boxes, ({ width }) => width + PART_GAP),
      heights: Float64Array.from(boxes, ({ height }) => height + PART_GAP),
      loose: isolated,
      pitch: loosePitch(isolated, area, reach?.subarray(linked)),
    },
    frame,
  );

  const all = new Float64Array(2 * (linked + isolated));
  drawings.forEach(({ part, xy }, index) => {
    const { left, bottom, width, height } = boxes[index];
    const dx = centres[2 * index] - left - width / 2;
    const dy = centres[2 * index + 1] - bottom - height / 2;
    for (let at = 0; at < xy.length; at += 2) {
      all[2 * part.first + at] = xy[at] + dx;
      all[2 * part.first + at + 1] = xy[at + 1] + dy;
    }
  });
  all.set(centres.subarray(2 * drawings.length), 2 * linked);
  return all;
}
