/** Reads where the user, or an earlier graph, wants the nodes. */
import { GraphinkError, quote, within } from '../../errors.js';
import { valueAt, type Column } from '../../data/column.js';
import { hasFirstDefaults, type Graph } from '../../data/graph.js';
import type { Field } from '../../mappings/descriptors.js';
import { readField } from '../../mappings/field.js';
import { ownCoordinates, readCoordinates } from '../given/coordinates.js';
import type { LayoutContext } from '../layout.js';
import { isPlaced } from '../points.js';
import type { Anchors } from './anchored.js';
import type { Force } from './place.js';

/** A field of pairs, or a field for each axis. Nodes may be left out. */
export type Positions = Field | { readonly x: Field; readonly y: Field };

export function optional<T, R>(
  name: string,
  value: T | undefined,
  read: (value: T) => R,
): R | undefined {
  return value === undefined ? undefined : within(name, () => read(value));
}

function hasAxes(positions: Positions): positions is Exclude<Positions, Field> {
  return typeof positions === 'object' && 'x' in positions;
}

function readPositions(positions: Positions, context: LayoutContext): Float64Array {
  if (!hasAxes(positions)) {
    const { name, column } = readField(context, 'nodes', positions);
    if (column.type !== 'category' && !column.values.every(Number.isNaN)) {
      throw new GraphinkError(`positions are pairs, but ${quote(name)} holds single numbers.`);
    }
  }
  const { xy } = readCoordinates(hasAxes(positions) ? positions : { x: positions }, context);
  const wrong = xy.find((value) => Math.abs(value) === Infinity);
  if (wrong === undefined) return xy;
  throw new GraphinkError(`a position must be finite, but one holds ${quote(wrong)}.`);
}

function holdsFlags(column: Column): boolean {
  return column.type === 'category'
    ? column.levels.every((level) => typeof level === 'boolean')
    : column.values.every((value) => value === 0 || value === 1 || Number.isNaN(value));
}

export function readAnchors({ start, pinned }: Force, context: LayoutContext): Anchors | undefined {
  const starts = optional('`start`', start, (positions) => readPositions(positions, context));
  const pins = optional('`pinned`', pinned, (positions) => readPins(positions, starts, context));
  const xy = (starts ?? pins)?.slice();
  if (!xy) return undefined;
  const held = new Uint8Array(context.graph.nodeCount);
  for (let node = 0; pins && node < held.length; node++) {
    if (!isPlaced(pins, node)) continue;
    held[node] = 1;
    xy[2 * node] = pins[2 * node];
    xy[2 * node + 1] = pins[2 * node + 1];
  }
  return held.some((_, node) => isPlaced(xy, node)) ? { xy, held } : undefined;
}

/** Holds the nodes that an earlier graph had, but for those that the user pinned. */
export function withKept({ kept }: Force, graph: Graph, given?: Anchors): Anchors | undefined {
  const { nodeCount } = graph;
  if (kept?.length !== 2 * nodeCount) return given;
  const held = new Uint8Array(nodeCount).map(
    (_, node) => given?.held[node] || Number(isPlaced(kept, node)),
  );
  const isGiven = (node: number) => given?.held[node] || !held[node];
  const xy = kept.map((value, at) => (isGiven(at >> 1) ? (given?.xy[at] ?? NaN) : value));
  if (!held.includes(1)) return given;
  if (hasFirstDefaults(graph)) return { xy, held };
  return { xy, held, kept: held.map((_, node) => Number(!isGiven(node))) };
}

/** NaN where a node is free. */
function readPins(pinned: Positions, starts: Float64Array | undefined, context: LayoutContext) {
  const flags = hasAxes(pinned) ? undefined : readField(context, 'nodes', pinned).column;
  if (!flags || !holdsFlags(flags)) return readPositions(pinned, context);
  const { graph } = context;
  const own = ownCoordinates(graph);
  const from = starts ?? (own && readCoordinates(own, context).xy);
  return new Float64Array(2 * graph.nodeCount).map((_, at) => {
    const node = at >> 1;
    if (!valueAt(flags, node)) return NaN;
    if (from && isPlaced(from, node)) return from[at];
    throw new GraphinkError(
      `the node ${quote(valueAt(graph.ids, node))} has no position to be held at.` +
        ' Give it one in `start`, or pass positions as `pinned`.',
    );
  });
}
