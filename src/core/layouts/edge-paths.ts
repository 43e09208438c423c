/** What each edge style means to those who draw it. */
import type { Topology } from '../data/graph.js';
import { bundledChord, curveBetween, type ParametricCurve } from './curves.js';
import type { EdgeShape, Placement } from './layout.js';
import { boundsOf, placesOf, pointOf, type Point } from './points.js';

interface EdgeTraits {
  /** An edge is a disc, whose size is a radius, in place of a line. */
  readonly isDisc?: boolean;
  /** An edge is a square, whose size is its side, in place of a line. */
  readonly isCell?: boolean;
  /** An undirected edge is drawn once from each end. */
  readonly isMirrored?: boolean;
  /** Unless it is bundled, an edge is a single parabola. */
  readonly isParabola?: boolean;
  /** Where loops point. By default, away from their node's other edges. */
  readonly loops?: 'up' | 'inwards';
}

const TRAITS: Record<EdgeShape['style'], EdgeTraits> = {
  line: {},
  arc: { loops: 'up' },
  circos: { isParabola: true, loops: 'inwards' },
  hive: { isMirrored: true },
  matrix: { isDisc: true, isMirrored: true },
};

const CELLS: EdgeTraits = { isCell: true, isMirrored: true };

/** Points taken along each edge to find the box around them all. */
const SAMPLES = 8;

export function edgeTraits(shape: EdgeShape | undefined): EdgeTraits {
  return shape?.style === 'matrix' && shape.cells ? CELLS : TRAITS[shape?.style ?? 'line'];
}

/** Whether an edge is a mark at one point, in place of a line between its nodes. */
export function isPointMark(shape: EdgeShape | undefined): boolean {
  const { isCell, isDisc } = edgeTraits(shape);
  return Boolean(isCell ?? isDisc);
}

/** Undefined where edges are straight lines. */
export function pathShapeOf({ edges }: Placement): EdgeShape | undefined {
  const isStraight = edges?.style === 'line' || (edges?.style === 'hive' && edges.curves === false);
  return isStraight ? undefined : edges;
}

/** Where edges are bundled, the middle of each place's group. */
export function hubsOf(placement: Placement): Float64Array | undefined {
  if (placement.edges?.style !== 'circos' || !placement.edges.bundle) return undefined;
  const places = placesOf(placement);
  const hubs = places.slice();
  for (const { nodes } of placement.groups ?? []) {
    for (const axis of [0, 1]) {
      const sum = nodes.reduce((total, node) => total + places[2 * node + axis], 0);
      for (const node of nodes) hubs[2 * node + axis] = sum / nodes.length;
    }
  }
  return hubs;
}

/** The path from one place to another, in the layout's units. */
export function pathBetween(
  shape: EdgeShape,
  hubs: Float64Array | undefined,
  [from, to]: readonly [number, number],
  pointAt: (place: number) => Point,
): ParametricCurve {
  const [start, end] = [pointAt(from), pointAt(to)];
  if (shape.style !== 'circos' || !hubs) return curveBetween(shape, start, end);
  return bundledChord(start, end, [pointOf(hubs, from), pointOf(hubs, to)], shape.bundle ?? 0);
}

/** `placement`, with its clones and the paths of the drawn `graph` among the points in view. */
export function withPathsInView(
  placement: Placement,
  graph: Pick<Topology, 'source' | 'target'>,
): Placement {
  const [shape, hubs] = [pathShapeOf(placement), hubsOf(placement)];
  if (!shape && !placement.clones) return placement;
  const places = placesOf(placement);
  const placeOf = (place: number) => pointOf(places, place);
  let { left, right, bottom, top } = boundsOf(places);
  for (let edge = 0; shape && edge < graph.source.length; edge++) {
    const path = pathBetween(shape, hubs, [graph.source[edge], graph.target[edge]], placeOf);
    for (let sample = 1; sample < SAMPLES; sample++) {
      const [x, y] = path(sample / SAMPLES);
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
  }
  return { ...placement, inView: [...(placement.inView ?? []), left, bottom, right, top] };
}
