import { whole } from '../../checks.js';
import { GraphinkError, quote } from '../../errors.js';
import { asCategories } from '../../data/column.js';
import { topologyOf, type Topology } from '../../data/graph.js';
import { degree } from '../../data/measures/degree.js';
import type { Field } from '../../mappings/descriptors.js';
import { numbersOf, readField } from '../../mappings/field.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { distance } from './geometry.js';
import { optional, readAnchors, withKept, type Positions } from './read-anchors.js';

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
  const { weight, groupBy } = layout;
  const options = {
    seed: whole('seed', layout.seed) ?? 0,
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

/** A long ring or circular ladder stays round rather than make room, so its nodes must shrink. */
function ringSpacing(graph: Topology, xy: Float64Array): number | undefined {
  const degrees = degree(graph, 'both');
  const mayBeRing = [2, 3].some((wanted) => degrees.every((own) => own === wanted));
  if (!mayBeRing) return undefined;
  const shortest = graph.source.reduce(
    (least, from, edge) => Math.min(least, distance(xy, from, graph.target[edge]) || Infinity),
    Infinity,
  );
  return shortest < Infinity ? shortest : undefined;
}
