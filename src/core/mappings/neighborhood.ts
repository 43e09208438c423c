/** What the two ego mappings share: finding the centre, and each element's tie to it. */
import { GraphinkError, quote } from '../errors.js';
import type { Level } from '../graph/column.js';
import { formatValue, plural } from '../graph/describe.js';
import { nodeFinder } from '../graph/find.js';
import { countOf, type Topology } from '../graph/graph.js';
import type { Context, Outcome } from './context.js';
import { readAttribute, type Source } from './field.js';
import type { Mapping } from './kinds.js';
import { overlay } from './layers.js';

export type NodeRef = { readonly index: number } | { readonly id: Level };

/** A neighbour that points at the centre is incoming. Undirected ties are mutual. */
export const TIE = { none: 0, incoming: 1, outgoing: 2, mutual: 3, centre: 4 } as const;

export interface Neighborhood {
  readonly centre: number;
  /** The centre as the picture labels it. */
  readonly name: string;
  /** One of `TIE` for each node. */
  readonly ties: Uint8Array;
}

/** Some of the elements, and the mapping that the user gave them, if any. */
export interface Role {
  readonly mapping?: Mapping;
  readonly label: string;
  has(element: number): boolean;
}

function tiesTo(centre: number, { nodeCount, source, target, directed }: Topology): Uint8Array {
  const ties = new Uint8Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    if (target[edge] === centre) ties[source[edge]] |= directed ? TIE.incoming : TIE.mutual;
    if (source[edge] === centre) ties[target[edge]] |= directed ? TIE.outgoing : TIE.mutual;
  }
  ties[centre] = TIE.centre;
  return ties;
}

/** The node's index, and its name as the picture labels it. */
export function findNode(node: NodeRef, context: Source): { index: number; name: string } {
  const { graph } = context;
  if (typeof node !== 'object' || node === null) throw new GraphinkError('the ego is missing.');
  const label = graph.styling?.nodes?.label;
  const names = label === undefined ? graph.ids : readAttribute(context, 'nodes', label);
  const centre = 'id' in node ? nodeFinder(graph.ids, names)(node.id) : node.index;
  if (!Number.isInteger(centre) || centre < 0 || centre >= graph.nodeCount) {
    throw new GraphinkError(
      `no node number ${quote(centre)} among ${plural(graph.nodeCount, 'node')}.`,
    );
  }
  const name = formatValue(names, centre) || formatValue(graph.ids, centre);
  return { index: centre, name };
}

export function neighborhoodOf(node: NodeRef, context: Context): Neighborhood {
  const { index: centre, name } = findNode(node, context);
  return { centre, name, ties: tiesTo(centre, context.graph) };
}

/** Each element takes the first of its roles that has a mapping, or else `base`. */
export function byRole(base: Outcome, roles: readonly Role[], context: Context, title?: string) {
  const given = roles.flatMap(({ mapping, ...role }) =>
    mapping ? [{ ...role, outcome: context.evaluate(mapping) }] : [],
  );
  const { graph, target } = context;
  const choice = new Uint8Array(countOf(graph, target)).map(
    (_, element) => 1 + given.findIndex(({ has }) => has(element)),
  );
  return overlay(base, given, choice, title);
}
