import { constantOutcome, type Context, type Outcome } from './context.js';
import type { Described } from './descriptors.js';
import type { Mapping } from './kinds.js';
import { byRole, neighborhoodOf, TIE, type Role } from './neighborhood.js';
import type { NodeRef } from './node-ref.js';

/** One mapping for nodes and edges alike: a centre, its neighbours, its edges, and the rest. */
export interface Ego extends Described<'ego'> {
  readonly centre: NodeRef;
  readonly ego?: Mapping;
  readonly neighbors?: Mapping;
  readonly egoEdge?: Mapping;
  readonly other?: Mapping;
}

export function ego(mapping: Ego, context: Context): Outcome {
  const { centre, name, ties } = neighborhoodOf(mapping.centre, context);
  const { source, target } = context.graph;
  const nodeRoles: Role[] = [
    { mapping: mapping.ego, label: name, has: (node) => node === centre },
    {
      mapping: mapping.neighbors,
      label: `neighbours of ${name}`,
      has: (node) => node !== centre && ties[node] !== TIE.none,
    },
  ];
  const edgeRole: Role = {
    mapping: mapping.egoEdge,
    label: `edges of ${name}`,
    has: (edge) => source[edge] === centre || target[edge] === centre,
  };
  const base = mapping.other ? context.evaluate(mapping.other) : constantOutcome(context.standard);
  return byRole(base, context.target === 'nodes' ? nodeRoles : [edgeRole], context, mapping.title);
}
