import type { Topology } from '../graph.js';
import { degree } from './degree.js';

/**
 * Newman's modularity of a partition, with direction ignored. `values` numbers each node's group,
 * from 0 to below the number of nodes. A graph with no edges has 0.
 */
export function modularity(
  graph: Topology & { readonly weights?: Float64Array },
  values: ArrayLike<number>,
): number {
  const { source, target, weights } = graph;
  const volumes = new Float64Array(graph.nodeCount);
  degree(graph, 'both', weights).forEach((each, node) => (volumes[values[node]] += each));
  const total = volumes.reduce((sum, volume) => sum + volume, 0);
  let inside = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (values[source[edge]] === values[target[edge]]) inside += weights ? weights[edge] : 1;
  }
  const expected = volumes.reduce((sum, volume) => sum + (volume / total) * (volume / total), 0);
  return total && (2 * inside) / total - expected;
}
