import type { Topology } from '../data/graph.js';
import type { Context, Outcome } from './context.js';
import type { Described } from './descriptors.js';
import type { Mapping } from './kinds.js';
import { byRole, neighborhoodOf, TIE, type Neighborhood, type Role } from './neighborhood.js';
import type { NodeRef } from './node-ref.js';

/** A centre, its neighbours and the edges among them all. A member with no role takes `network`. */
export interface EgoNetwork extends Described<'egoNetwork'> {
  readonly centre: NodeRef;
  readonly base: Mapping;
  readonly network?: Mapping;
  readonly ego?: Mapping;
  readonly incoming?: Mapping;
  readonly outgoing?: Mapping;
  readonly mutuals?: Mapping;
}

function nodeRoles(mapping: EgoNetwork, { name, ties }: Neighborhood, graph: Topology): Role[] {
  const { ego, incoming, outgoing, mutuals, network } = mapping;
  const tied = (tie: number) => (node: number) => ties[node] === tie;
  const neighbors = `neighbours of ${name}`;
  const rest =
    mutuals || (graph.directed && (incoming || outgoing)) ? `other ${neighbors}` : neighbors;
  return [
    { mapping: ego, label: name, has: tied(TIE.centre) },
    {
      mapping: mutuals,
      label: graph.directed ? `mutual ${neighbors}` : neighbors,
      has: tied(TIE.mutual),
    },
    { mapping: incoming, label: `pointing at ${name}`, has: tied(TIE.incoming) },
    { mapping: outgoing, label: `pointed at by ${name}`, has: tied(TIE.outgoing) },
    {
      mapping: network,
      label: ego ? rest : `${name} and ${rest.replace(` of ${name}`, '')}`,
      has: (node) => ties[node] !== TIE.none,
    },
  ];
}

function edgeRoles(mapping: EgoNetwork, around: Neighborhood, graph: Topology): Role[] {
  const { incoming, outgoing, mutuals, network } = mapping;
  const { centre, name, ties } = around;
  const { source, target, directed } = graph;
  const runs = (from: Uint32Array, to: Uint32Array) => (edge: number) =>
    directed && from[edge] === centre && to[edge] !== centre;
  const isMutual = (edge: number) => {
    if (source[edge] !== centre && target[edge] !== centre) return false;
    const far = source[edge] === centre ? target[edge] : source[edge];
    return far === centre || ties[far] === TIE.mutual;
  };
  const isInside = (edge: number) =>
    ties[source[edge]] !== TIE.none && ties[target[edge]] !== TIE.none;
  const hasOthers = mutuals || (directed && (incoming || outgoing));
  return [
    { mapping: mutuals, label: `${directed ? 'mutual ' : ''}edges of ${name}`, has: isMutual },
    { mapping: incoming, label: `edges to ${name}`, has: runs(target, source) },
    { mapping: outgoing, label: `edges from ${name}`, has: runs(source, target) },
    { mapping: network, label: `${hasOthers ? 'other ' : ''}edges around ${name}`, has: isInside },
  ];
}

export function egoNetwork(mapping: EgoNetwork, context: Context): Outcome {
  const around = neighborhoodOf(mapping.centre, context);
  const roles = (context.target === 'nodes' ? nodeRoles : edgeRoles)(
    mapping,
    around,
    context.graph,
  );
  return byRole(context.evaluate(mapping.base), roles, context, mapping.title);
}
