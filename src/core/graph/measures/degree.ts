import type { Topology } from '../graph.js';

/** Parallel edges count, and a loop counts at both ends. Undirected edges count either way. */
export function degree(
  { nodeCount, directed, source, target }: Topology,
  direction: 'in' | 'out' | 'both',
  weights?: Float64Array,
): Float64Array {
  const degrees = new Float64Array(nodeCount);
  const outwards = !directed || direction !== 'in';
  const inwards = !directed || direction !== 'out';
  for (let edge = 0; edge < source.length; edge++) {
    const weight = weights ? weights[edge] : 1;
    if (outwards) degrees[source[edge]] += weight;
    if (inwards) degrees[target[edge]] += weight;
  }
  return degrees;
}
