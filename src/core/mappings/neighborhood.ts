/** What the two ego mappings share: finding the centre, and each element's tie to it. */
import { countOf, type Topology } from '../data/graph.js';
import type { Context, Outcome } from './context.js';
import type { Mapping } from './kinds.js';
import { overlay } from './layers.js';
import { findNode, type NodeRef } from './node-ref.js';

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
