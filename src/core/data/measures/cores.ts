import { adjacency } from '../adjacency.js';
import type { Topology } from '../graph.js';
import type { Progress } from './catalogue.js';
import { degree } from './degree.js';
import { simplify } from './simple.js';

/**
 * The deepest k-core that holds each node, by in-degree plus out-degree. networkx refuses loops
 * and parallel edges; here loops are left out and parallel edges count once.
 */
export function coreNumber(graph: Topology, report: Progress): Float64Array {
  const simple = simplify(graph);
  const { start, node } = adjacency(simple, 'both');
  const cores = degree(simple, 'both');
  const peeled = new Uint32Array(graph.nodeCount);
  let remaining = peeled.map((_, index) => index);
  for (let depth = 0; remaining.length > 0; depth++) {
    let count = 0;
    for (const each of remaining) if (cores[each] === depth) peeled[count++] = each;
    for (let at = 0; at < count; at++) {
      for (let slot = start[peeled[at]]; slot < start[peeled[at] + 1]; slot++) {
        const other = node[slot];
        if (cores[other] > depth && --cores[other] === depth) peeled[count++] = other;
      }
    }
    remaining = remaining.filter((each) => cores[each] > depth);
    report(1 - remaining.length / graph.nodeCount);
  }
  return cores;
}
