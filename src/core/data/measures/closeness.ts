import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import { ShortestPaths } from './paths.js';
import { sampleOrigins } from './sample.js';
import { linksOf, simplify } from './simple.js';

/** The share of the other nodes that reach a node, over their mean distance to it. */
export function closeness(
  graph: Topology,
  { weights, exact }: MeasureRequest,
  report: Progress,
): Measured {
  const { nodeCount } = graph;
  const simple = simplify({ ...graph, weights }, { merge: Math.min });
  const { origins, around, note } = sampleOrigins(simple, exact);
  const paths = new ShortestPaths(linksOf(simple));
  const arrivals = new Uint32Array(nodeCount);
  const travelled = new Float64Array(nodeCount);
  const isOrigin = new Uint8Array(nodeCount);
  origins.forEach((origin, index) => {
    isOrigin[origin] = 1;
    paths.searchFrom(origin);
    const { order, distance, reached } = paths;
    for (let at = 1; at < reached; at++) {
      arrivals[order[at]]++;
      travelled[order[at]] += distance[order[at]];
    }
    report((index + 1) / origins.length);
  });

  const values = travelled.map((total, node) => {
    if (total === 0) return 0;
    const { size, taken } = around(node);
    const reachedBy = (arrivals[node] * (size - 1)) / (taken - isOrigin[node]);
    return (reachedBy / (nodeCount - 1)) * (arrivals[node] / total);
  });
  return { values, note };
}
