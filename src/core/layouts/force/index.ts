import type { Topology } from '../../graph/graph.js';
import { seededRandom } from '../../random.js';
import { arrange, compose } from './compose.js';
import { draw, type Drawing } from './draw.js';
import { edgeCountOf, type Part, split } from './parts.js';

export interface ForceOptions {
  readonly seed: number;
  /** Each node's radius in px once fitted. */
  readonly radii: Float64Array;
  /** The width and height in px that the result will be fitted into. */
  readonly frame: readonly [number, number];
}

/** The share of the time that goes to drawing the parts rather than composing them. */
const DRAWING_SHARE = 0.8;
/** Progress is reported in steps of at least this. */
const REPORT_STEP = 0.005;
/** Parts up to this size recur, so each is drawn once. */
const TINY = 12;

/**
 * The default layout. Gives x0, y0, x1, y1… with y up, at an arbitrary scale.
 *
 * The same input gives the same bytes in every host, so this folder uses only arithmetic that
 * IEEE 754 defines exactly: no powers, logarithms or trigonometry from `Math`.
 *
 * `report` hears the share done, ending with 1. While it runs, it may call `positions` for a copy
 * of the layout so far, or throw to stop.
 */
export function force(
  graph: Topology,
  { seed, radii, frame }: ForceOptions,
  report?: (done: number, positions: () => Float64Array) => void,
): Float64Array {
  if (graph.nodeCount < 2) {
    const origin = (): Float64Array => new Float64Array(2 * graph.nodeCount);
    report?.(1, origin);
    return origin();
  }
  const { order, parts, isolated } = split(graph);
  const drawings: Drawing[] = [];
  let reported = 0;
  const progress = (done: number, current?: Float64Array): void => {
    if (!report || done < reported + REPORT_STEP || done >= 1) return;
    reported = done;
    report(done, () => {
      const soFar = parts.map((part, index) => {
        const xy = index === drawings.length ? current : drawings.at(index)?.xy;
        return { part, xy: xy ?? new Float64Array(2 * part.size) };
      });
      return inGraphOrder(arrange(soFar, isolated, frame), order);
    });
  };

  const random = seededRandom(seed);
  const edges = parts.reduce((sum, part) => sum + edgeCountOf(part), 0);
  const attempts = Math.max(1, Math.min(8, Math.floor(1600 / (edges + 1))));
  const known = new Map<string, Drawing>();
  const perNode = DRAWING_SHARE / (graph.nodeCount - isolated);
  for (const part of parts) {
    const key = part.size <= TINY ? signatureOf(part) : undefined;
    const twin = key === undefined ? undefined : known.get(key);
    const drawing = twin
      ? { ...twin, part, xy: twin.xy.slice() }
      : draw(part, { frame, random, attempts }, (done, xy) =>
          progress((part.first + done * part.size) * perNode, xy),
        );
    if (key !== undefined) known.set(key, drawing);
    drawings.push(drawing);
  }

  const orderedRadii = Float64Array.from(order, (node) => usable(radii[node]));
  const composed = compose(drawings, isolated, orderedRadii, frame, (done) =>
    progress(DRAWING_SHARE + done * (1 - DRAWING_SHARE)),
  );
  const result = inGraphOrder(composed, order);
  report?.(1, () => result.slice());
  return result;
}

/** A node with no size takes no room. */
function usable(radius: number): number {
  return radius > 0 && radius < Infinity ? radius : 0;
}

function signatureOf({ size, start, neighbour }: Part): string {
  let signature = '';
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) signature += `${neighbour[slot]},`;
    signature += ';';
  }
  return signature;
}

function inGraphOrder(xy: Float64Array, order: Uint32Array): Float64Array {
  const result = new Float64Array(xy.length);
  order.forEach((node, place) => {
    result[2 * node] = xy[2 * place];
    result[2 * node + 1] = xy[2 * place + 1];
  });
  return result;
}
