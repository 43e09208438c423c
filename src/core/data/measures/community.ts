import { seededRandom } from '../../random.js';
import { components } from '../components.js';
import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import { louvain } from './louvain.js';
import { modularity } from './modularity.js';

/** Louvain's result depends on the order of its moves, so small graphs get the best of several. */
const MOST_TRIES = 16;
const WORK_FOR_TRIES = 200_000;

/** Louvain can leave a group in unconnected pieces, and parting them always adds modularity. */
function connectedPieces(graph: Topology, groups: Uint32Array): Int32Array {
  const { source, target } = graph;
  const isInside = (_: number, edge: number) => groups[source[edge]] === groups[target[edge]];
  return components({ ...graph, source: source.filter(isInside), target: target.filter(isInside) })
    .of;
}

/**
 * Seeded Louvain communities, numbered from 0 by descending size. Direction is ignored, and
 * parallel edges add up.
 */
export function community(
  topology: Topology,
  { weights }: MeasureRequest,
  report: Progress,
): Measured {
  const graph = { ...topology, directed: false, weights };
  const random = seededRandom(1);
  const size = graph.nodeCount + graph.source.length;
  const tries = Math.min(MOST_TRIES, Math.ceil(WORK_FOR_TRIES / size));
  const best = Array.from({ length: tries }, (_, index) => {
    const groups = louvain(graph, random, (done) => report((index + done) / tries));
    return { groups, score: modularity(graph, groups) };
  }).reduce((a, b) => (b.score > a.score ? b : a));
  return { values: Float64Array.from(connectedPieces(graph, best.groups)) };
}
