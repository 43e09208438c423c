import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest } from './catalogue.js';

/** What lies on one side of each node: the number of its neighbours, and their total weight. */
function emptySide(nodeCount: number) {
  return { degrees: new Uint32Array(nodeCount), strengths: new Float64Array(nodeCount) };
}

/**
 * The p-values of the disparity filter (Serrano, Boguñá and Vespignani, 2009): how likely an edge
 * is to have so large a share of a node's strength by chance, at the end where that is less likely.
 * A directed edge is compared with those that leave its source and those that enter its target.
 * Parallel edges add up, and share one value. Loops count for nothing, and have 1.
 */
export function disparity(graph: Topology, { weights }: MeasureRequest): Measured {
  const { nodeCount, directed, source, target } = graph;
  const pairOf = (edge: number) => {
    const [from, to] = [source[edge], target[edge]];
    return directed || from < to ? from * nodeCount + to : to * nodeCount + from;
  };
  const outward = emptySide(nodeCount);
  const inward = directed ? emptySide(nodeCount) : outward;
  const totals = new Map<number, number>();
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) continue;
    const weight = weights ? weights[edge] : 1;
    const before = totals.get(pairOf(edge));
    totals.set(pairOf(edge), (before ?? 0) + weight);
    outward.strengths[source[edge]] += weight;
    inward.strengths[target[edge]] += weight;
    if (before !== undefined) continue;
    outward.degrees[source[edge]]++;
    inward.degrees[target[edge]]++;
  }
  // A node's only edge has all of its strength whatever it weighs, so there the power gives 1.
  const chance = (weight: number, { degrees, strengths }: typeof outward, node: number) =>
    (1 - weight / strengths[node]) ** (degrees[node] - 1);
  const values = new Float64Array(source.length).map((_, edge) => {
    const weight = totals.get(pairOf(edge));
    if (!weight) return 1;
    return Math.min(chance(weight, outward, source[edge]), chance(weight, inward, target[edge]));
  });
  return { values };
}
