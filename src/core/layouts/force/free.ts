import { clamp } from '../../numbers.js';
import { arrange, compose } from './compose.js';
import { draw, type Drawing } from './draw.js';
import { scatter, type Size } from './geometry.js';
import { edgeCountOf, type Part, split } from './parts.js';
import type { Network } from './pulls.js';

export interface Setting {
  /** In px, once the result is fitted into `frame`. */
  readonly radii: Float64Array;
  readonly frame: Size;
  readonly random: () => number;
  readonly progress: (done: number, positions: () => Float64Array) => void;
}

/** The share of the time that goes to drawing the parts rather than composing them. */
const DRAWING_SHARE = 0.8;
/** Parts up to this size recur, so each is drawn once. */
const TINY = 12;

/** Draws each component by itself, then packs them to suit the frame. */
export function layOutFreely(graph: Network, setting: Setting): Float64Array {
  const { radii, frame, random } = setting;
  if (graph.nodeCount < 2) return new Float64Array(2 * graph.nodeCount);
  const { order, parts, isolated } = split(graph);
  const drawings: Drawing[] = [];
  const progress = (done: number, current?: Float64Array): void =>
    setting.progress(done, () => {
      const soFar = parts.map((part, index) => {
        const xy = index === drawings.length ? current : drawings.at(index)?.xy;
        return { part, xy: xy ?? new Float64Array(2 * part.size) };
      });
      return scatter(arrange(soFar, isolated, frame), order);
    });

  const edges = parts.reduce((sum, part) => sum + edgeCountOf(part), 0);
  const attempts = clamp(Math.floor(1600 / (edges + 1)), 1, 8);
  const known = new Map<string, Drawing>();
  const perNode = DRAWING_SHARE / (graph.nodeCount - isolated);
  for (const part of parts) {
    const key = part.size <= TINY && !part.pulls ? signatureOf(part) : undefined;
    const twin = key === undefined ? undefined : known.get(key);
    const drawing = twin
      ? { ...twin, part, xy: twin.xy.slice() }
      : draw(part, { frame, random, attempts }, (done, xy) =>
          progress((part.first + done * part.size) * perNode, xy),
        );
    if (key !== undefined) known.set(key, drawing);
    drawings.push(drawing);
  }

  const orderedRadii = Float64Array.from(order, (node) => radii[node]);
  const composed = compose(drawings, isolated, orderedRadii, frame, (done) =>
    progress(DRAWING_SHARE + done * (1 - DRAWING_SHARE)),
  );
  return scatter(composed, order);
}

function signatureOf({ size, start, neighbour }: Part): string {
  let signature = '';
  for (let node = 0; node < size; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) signature += `${neighbour[slot]},`;
    signature += ';';
  }
  return signature;
}
