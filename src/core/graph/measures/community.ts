import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { seededRandom } from '../../random.js';
import type { Topology } from '../graph.js';

/** Louvain's result depends on the order of its moves, so small graphs get the best of several. */
const MOST_TRIES = 8;
const EDGE_BUDGET = 20_000;

/** Direction is ignored, and parallel edges add up. */
function toSimpleGraph({ nodeCount, source, target }: Topology, weights?: Float64Array) {
  const graph = new UndirectedGraph<object, { weight: number }>();
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let edge = 0; edge < source.length; edge++) {
    const weight = weights ? weights[edge] : 1;
    if (weight <= 0) continue;
    graph.updateEdge(source[edge], target[edge], (old) => ({ weight: weight + (old.weight ?? 0) }));
  }
  return graph;
}

/** Seeded Louvain communities, numbered from 0 by descending size. */
export function community(topology: Topology, weights?: Float64Array): Float64Array {
  const graph = toSimpleGraph(topology, weights);
  const rng = seededRandom(1);
  const tries = Math.min(MOST_TRIES, Math.ceil(EDGE_BUDGET / (graph.size + 1)));
  const best = Array.from({ length: tries }, () => louvain.detailed(graph, { rng })).reduce(
    (a, b) => (b.modularity > a.modularity ? b : a),
  );
  const found = new Uint32Array(topology.nodeCount).map((_, node) => best.communities[node]);

  const sizes = new Map<number, number>();
  for (const group of found) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const ranks = new Map([...sizes].sort((a, b) => b[1] - a[1]).map(([group], at) => [group, at]));
  return Float64Array.from(found, (group) => ranks.get(group) ?? 0);
}
