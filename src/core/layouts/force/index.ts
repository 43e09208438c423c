import type { Topology } from '../../data/graph.js';
import { seededRandom } from '../../random.js';
import { isPlaced } from '../points.js';
import { layOutAnchored, type Anchors } from './anchored.js';
import { disjoin } from './disjoin.js';
import { layOutFreely, type Setting } from './free.js';
import { grouped, weighted } from './pulls.js';

export interface ForceOptions {
  readonly seed: number;
  /** Each node's radius in px once fitted. */
  readonly radii: Float64Array;
  /** The width and height in px that the result will be fitted into. */
  readonly frame: readonly [number, number];
  /** One for each edge, finite and not negative. */
  readonly weights?: Float64Array;
  /** Each node's group, numbered from 0, or -1 for none. */
  readonly groups?: Int32Array;
  readonly anchors?: Anchors;
}

/** Progress is reported in steps of at least this. */
const REPORT_STEP = 0.005;

/**
 * The default layout. Gives x0, y0, x1, y1… with y up, in the anchors' units if there are any.
 *
 * The same input gives the same bytes in every host, so this folder uses only arithmetic that
 * IEEE 754 defines exactly: no powers, logarithms or trigonometry from `Math`.
 *
 * `report` hears the share done, ending with 1. While it runs, it may call `positions` for a copy
 * of the layout so far, or throw to stop.
 */
export function force(
  graph: Topology,
  { seed, radii, frame, weights, groups, anchors }: ForceOptions,
  report?: (done: number, positions: () => Float64Array) => void,
): Float64Array {
  const network = grouped(weighted(graph, weights), groups);
  const withoutHubs = (xy: Float64Array): Float64Array => xy.slice(0, 2 * graph.nodeCount);
  let reported = 0;
  const setting: Setting = {
    radii: new Float64Array(network.nodeCount).map((_, node) => usable(radii[node])),
    frame,
    random: seededRandom(seed),
    progress: (done, positions) => {
      if (!report || done < reported + REPORT_STEP || done >= 1) return;
      reported = done;
      report(done, () => withoutHubs(positions()));
    },
  };
  const xy = anchors
    ? layOutAnchored(network, extended(anchors, network.nodeCount), setting)
    : layOutFreely(network, setting);
  const result = withoutHubs(xy);
  if (anchors?.kept) disjoin(graph, result, { ...anchors, kept: anchors.kept }, setting);
  report?.(1, () => result.slice());
  return result;
}

/** The groups' hubs are free, and so is a node with only half a position. */
function extended({ xy, held }: Anchors, nodeCount: number): Anchors {
  return {
    xy: new Float64Array(2 * nodeCount).map((_, at) => (isPlaced(xy, at >> 1) ? xy[at] : NaN)),
    held: new Uint8Array(nodeCount).map((_, node) => held[node] ?? 0),
  };
}

/** A node with no size takes no room. */
function usable(radius: number): number {
  return radius > 0 && radius < Infinity ? radius : 0;
}
