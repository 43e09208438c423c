import { indicesWhere } from '../../arrays.js';
import type { Topology } from '../../data/graph.js';
import { clamp } from '../../numbers.js';

/** A graph whose edges may pull harder or less hard than the usual 1. */
export interface Network extends Topology {
  readonly pulls?: Float64Array;
}

/** An edge pulls at most this many times harder, or less hard, than the median one. */
const WIDEST_RATIO = 5;
/** What is left of the pull of an edge between two groups. */
const ACROSS_GROUPS = 0.15;
/** Edges between nodes of more than this degree weaken, which opens up dense cores. */
const FULL_STRENGTH_DEGREE = 8;

export function slackening(degree: number, otherDegree: number): number {
  return Math.min(1, FULL_STRENGTH_DEGREE / Math.sqrt(degree * otherDegree));
}

/** Only the ratios of weights count, and by their square roots, since they often span decades. */
export function weighted(graph: Topology, weights?: Float64Array): Network {
  if (!weights || weights.every((weight) => weight === weights[0])) return graph;
  const positive = weights.filter((weight) => weight > 0).sort();
  const median = positive[positive.length >> 1];
  const pulls = weights.map((weight) =>
    clamp(Math.sqrt(weight / median), 1 / WIDEST_RATIO, WIDEST_RATIO),
  );
  const mean = pulls.reduce((sum, pull) => sum + pull, 0) / pulls.length;
  return { ...graph, pulls: pulls.map((pull) => pull / mean) };
}

/**
 * Adds a node after the graph's own for each group of two or more, tied to all its members, and
 * weakens the edges between groups. A node of group -1 belongs to none.
 */
export function grouped(network: Network, groups?: Int32Array): Network {
  if (!groups) return network;
  const sizes = new Uint32Array(groups.reduce((most, group) => Math.max(most, group + 1), 0));
  for (const group of groups) if (group >= 0) sizes[group]++;
  let { nodeCount } = network;
  const hubs = sizes.map((size) => (size > 1 ? nodeCount++ : 0));
  const members = indicesWhere(
    groups.length,
    (node) => groups[node] >= 0 && sizes[groups[node]] > 1,
  );
  if (members.length === 0) return network;

  const edgeCount = network.source.length;
  const source = new Uint32Array(edgeCount + members.length);
  const target = new Uint32Array(source.length);
  const pulls = new Float64Array(source.length);
  const degrees = new Uint32Array(groups.length).fill(1);
  for (let edge = 0; edge < edgeCount; edge++) {
    const a = (source[edge] = network.source[edge]);
    const b = (target[edge] = network.target[edge]);
    pulls[edge] = (network.pulls?.[edge] ?? 1) * (groups[a] === groups[b] ? 1 : ACROSS_GROUPS);
    degrees[a]++;
    degrees[b]++;
  }
  members.forEach((node, index) => {
    source[edgeCount + index] = node;
    target[edgeCount + index] = hubs[groups[node]];
    // The tie must hold its own against the node's edges, however large the group.
    const grip = Math.sqrt(Math.min(degrees[node], FULL_STRENGTH_DEGREE)) / 2;
    pulls[edgeCount + index] = grip / slackening(degrees[node], sizes[groups[node]]);
  });
  return { nodeCount, directed: false, source, target, pulls };
}
