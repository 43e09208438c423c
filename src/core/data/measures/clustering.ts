import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import { degree } from './degree.js';
import { linksOf, simplify, type Weighted } from './simple.js';

const NODES_PER_REPORT = 64;

/** Points each edge at its busier end, which leaves no node more than √(2m) edges to follow. */
function uphill(graph: Weighted, degrees: Float64Array): Weighted {
  const { source, target } = graph;
  const isUphill = (edge: number) => degrees[source[edge]] <= degrees[target[edge]];
  return {
    ...graph,
    directed: true,
    source: source.map((from, edge) => (isUphill(edge) ? from : target[edge])),
    target: target.map((to, edge) => (isUphill(edge) ? to : source[edge])),
  };
}

/** For each node, the sum over its triangles of the product of their three weights. */
function triangles(acyclic: Weighted, report: Progress): Float64Array {
  const { start, node, weight } = linksOf(acyclic);
  const sums = new Float64Array(acyclic.nodeCount);
  const closing = new Float64Array(acyclic.nodeCount);
  const weightAt = (slot: number) => (weight ? weight[slot] : 1);
  for (let a = 0; a < sums.length; a++) {
    for (let ac = start[a]; ac < start[a + 1]; ac++) closing[node[ac]] = weightAt(ac);
    for (let ab = start[a]; ab < start[a + 1]; ab++) {
      const b = node[ab];
      for (let bc = start[b]; bc < start[b + 1]; bc++) {
        const c = node[bc];
        if (closing[c] === 0) continue;
        const product = weightAt(ab) * weightAt(bc) * closing[c];
        sums[a] += product;
        sums[b] += product;
        sums[c] += product;
      }
    }
    for (let ac = start[a]; ac < start[a + 1]; ac++) closing[node[ac]] = 0;
    if (a % NODES_PER_REPORT === 0) report(a / sums.length);
  }
  return sums;
}

/** Cube roots of shares of the greatest weight, so that a triangle counts by its geometric mean. */
function strengths({ target, weights }: Weighted): Float64Array {
  const greatest = weights?.reduce((a, b) => Math.max(a, b), 0) || 1;
  return new Float64Array(target.length).map((_, edge) =>
    weights ? Math.cbrt(weights[edge] / greatest) : 1,
  );
}

/**
 * The share of a node's possible triangles that exist; with direction, as Fagiolo (2007) counts
 * them. Parallel edges are one edge of their total weight. A million edges take seconds at worst,
 * so this never samples.
 */
export function clustering(
  graph: Topology,
  { weights }: MeasureRequest,
  report: Progress,
): Measured {
  // A loop is in no triangle, but networkx lets it set the greatest weight.
  const looped = simplify({ ...graph, weights }, { keepLoops: true });
  const arcs = simplify({ ...looped, weights: strengths(looped) });
  const pairs = graph.directed ? simplify({ ...arcs, directed: false }) : arcs;
  const [degrees, neighbours] = [degree(arcs, 'both'), degree(pairs, 'both')];
  const values = triangles(uphill(pairs, neighbours), report).map((found, node) => {
    const mutual = degrees[node] - neighbours[node];
    const possible = degrees[node] * (degrees[node] - 1) - 2 * mutual;
    return found && (graph.directed ? found : 2 * found) / possible;
  });
  return { values };
}
