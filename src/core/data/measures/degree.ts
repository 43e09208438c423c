import type { Topology } from '../graph.js';
import type { Measured, MeasureName, MeasureRequest } from './catalogue.js';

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

function centrality(graph: Topology): Float64Array {
  const others = graph.nodeCount - 1;
  return degree(graph, 'both').map((count) => (others === 0 ? 1 : count / others));
}

/** The measures that take one pass over the edges, which is less than sending them to a worker. */
export const COUNTS = {
  degree: (graph, { weights }) => ({ values: degree(graph, 'both', weights) }),
  indegree: (graph, { weights }) => ({ values: degree(graph, 'in', weights) }),
  outdegree: (graph, { weights }) => ({ values: degree(graph, 'out', weights) }),
  centrality: (graph) => ({ values: centrality(graph) }),
} satisfies { [Name in MeasureName]?: (graph: Topology, request: MeasureRequest) => Measured };

export function isCount(name: MeasureName): name is keyof typeof COUNTS {
  return name in COUNTS;
}
