import { GraphinkError, quote, within } from '../errors.js';
import { asCategories, valueAt, type Column } from '../graph/column.js';
import { topologyOf, type Topology } from '../graph/graph.js';
import type { Field } from '../mappings/descriptors.js';
import { numbersOf, readField } from '../mappings/field.js';
import type { Anchors } from './force/anchored.js';
import { distance } from './force/geometry.js';
import { ownCoordinates, readCoordinates } from './given.js';
import type { Arranged, LayoutContext, Placement } from './layout.js';
import { isPlaced } from './unplaced.js';

/** A field of pairs, or a field for each axis. Nodes may be left out. */
type Positions = Field | { readonly x: Field; readonly y: Field };

export interface Force extends Arranged<'force'> {
  /** A field of the edges. Heavier edges are shorter, and an edge without a weight weighs 1. */
  readonly weight?: Field;
  /** Nodes with the same value are pulled together. */
  readonly groupBy?: Field;
  /** The result stays near these, in the same units. */
  readonly start?: Positions;
  /**
   * Positions to keep exactly. Or a field of booleans: the nodes to hold where `start`, or else the
   * graph itself, puts them.
   */
  readonly pinned?: Positions;
  readonly seed?: number;
}

/** The layout aims at a typical output, whatever the real one, so that every host agrees. */
const FRAME = [800, 560] as const;

export function placeByForce(layout: Force, context: LayoutContext): Placement {
  const { seed = 0, weight, groupBy } = layout;
  if (!Number.isSafeInteger(seed)) {
    throw new GraphinkError(`\`seed\` must be a whole number, not ${quote(seed)}.`);
  }
  const options = {
    seed,
    weights: optional('`weight`', weight, (field) => readEdgeWeights(field, context)),
    groups: optional('`groupBy`', groupBy, (field) => readGroups(field, context)),
    anchors: withKept(layout, context.graph, readAnchors(layout, context)),
    radii: context.radii(),
    frame: FRAME,
  };
  const graph = topologyOf(context.graph);
  const xy = context.run({ kind: 'force', label: 'Laying out', graph, options });
  return { xy, spacing: options.anchors ? undefined : ringSpacing(graph, xy) };
}

function optional<T, R>(name: string, value: T | undefined, read: (value: T) => R): R | undefined {
  return value === undefined ? undefined : within(name, () => read(value));
}

function readEdgeWeights(field: Field, context: LayoutContext): Float64Array {
  const weights = numbersOf(readField(context, 'edges', field));
  const wrong = weights.find((weight) => weight < 0 || weight === Infinity);
  if (wrong === undefined) return weights.map((weight) => (Number.isNaN(weight) ? 1 : weight));
  throw new GraphinkError(`weights must be finite and not negative, but one is ${quote(wrong)}.`);
}

function readGroups(field: Field, context: LayoutContext): Int32Array {
  const { codes } = asCategories(readField(context, 'nodes', field).column);
  if (codes.length === 0 || codes.some((code) => code >= 0)) return codes;
  throw new GraphinkError('no node has a value.');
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

function readAnchors({ start, pinned }: Force, context: LayoutContext): Anchors | undefined {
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
function withKept({ kept }: Force, { nodeCount }: Topology, given?: Anchors): Anchors | undefined {
  if (kept?.length !== 2 * nodeCount) return given;
  const held = new Uint8Array(nodeCount).map(
    (_, node) => given?.held[node] || Number(isPlaced(kept, node)),
  );
  const isGiven = (node: number) => given?.held[node] || !held[node];
  const xy = kept.map((value, at) => (isGiven(at >> 1) ? (given?.xy[at] ?? NaN) : value));
  return held.includes(1) ? { xy, held } : given;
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

/** A long ring or circular ladder stays round rather than make room, so its nodes must shrink. */
function ringSpacing({ nodeCount, source, target }: Topology, xy: Float64Array) {
  const degrees = new Uint32Array(nodeCount);
  let shortest = Infinity;
  for (let edge = 0; edge < source.length; edge++) {
    degrees[source[edge]]++;
    degrees[target[edge]]++;
    shortest = Math.min(shortest, distance(xy, source[edge], target[edge]) || Infinity);
  }
  const mayBeRing = [2, 3].some((wanted) => degrees.every((degree) => degree === wanted));
  return mayBeRing && shortest < Infinity ? shortest : undefined;
}
