/** The paths of edges that are not lines, from the places that they join. */
import type { Topology } from '../../data/graph.js';
import { bundledChord, curveBetween, type ParametricCurve } from '../../layouts/curves.js';
import type { EdgeShape, Placement } from '../../layouts/layout.js';
import { boundsOf, placesOf, pointOf, type Point } from '../../layouts/points.js';
import type { Drawing } from '../drawing.js';

/** An edge style with all that it needs of the layout. */
export type EdgePaths = EdgeShape & {
  /** For bundling, the middle of each place's group in the layout's units. */
  readonly hubs?: Float64Array;
  /** In a faceted scene, the pixels from the first panel's origin to that of each. */
  readonly shifts?: readonly Point[];
};

/** Points taken along each edge to find the box around them all. */
const SAMPLES = 8;

function hubsOf(placement: Placement): Float64Array {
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

/** Undefined where edges are lines. */
export function edgePathsOf(placement: Placement): EdgePaths | undefined {
  const { edges } = placement;
  if (!edges || edges.style === 'line') return undefined;
  if (edges.style === 'hive' && edges.curves === false) return undefined;
  return edges.style === 'circos' && edges.bundle ? { ...edges, hubs: hubsOf(placement) } : edges;
}

function pathBetween(
  paths: EdgePaths,
  from: number,
  to: number,
  placeOf: (place: number) => Point,
): ParametricCurve {
  const { hubs } = paths;
  const [start, end] = [placeOf(from), placeOf(to)];
  if (paths.style !== 'circos' || !hubs) return curveBetween(paths, start, end);
  return bundledChord(start, end, [pointOf(hubs, from), pointOf(hubs, to)], paths.bundle ?? 0);
}

/** Each edge's path from centre to centre, in the scene's pixels. It follows dragged nodes. */
export function pathFinder({ graph, xy, fit }: Drawing, paths: EdgePaths) {
  const { scaleX, scaleY } = fit;
  const { shifts = [[0, 0]] } = paths;
  const places = graph.nodeCount / shifts.length;
  return (edge: number): ParametricCurve => {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const panel = Math.floor(from / places);
    const first = panel * places;
    const [offsetX, offsetY] = [fit.offsetX + shifts[panel][0], fit.offsetY + shifts[panel][1]];
    const placeOf = (place: number): Point => [
      (xy[2 * (first + place)] - offsetX) / scaleX,
      (xy[2 * (first + place) + 1] - offsetY) / scaleY,
    ];
    const path = pathBetween(paths, from - first, to - first, placeOf);
    return (t) => {
      const [x, y] = path(t);
      return [x * scaleX + offsetX, y * scaleY + offsetY];
    };
  };
}

/** `placement`, with its clones and the paths of the drawn `graph` among the points in view. */
export function withPathsInView(placement: Placement, graph: Topology): Placement {
  const paths = edgePathsOf(placement);
  if (!paths && !placement.clones) return placement;
  const places = placesOf(placement);
  const placeOf = (place: number) => pointOf(places, place);
  let { left, right, bottom, top } = boundsOf(places);
  for (let edge = 0; paths && edge < graph.source.length; edge++) {
    const path = pathBetween(paths, graph.source[edge], graph.target[edge], placeOf);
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
