import iterate from 'graphology-layout-forceatlas2/iterate.js';
import type { Topology } from '../../data/graph.js';
import { seededRandom } from '../../random.js';

/** The library's own settings. */
export interface Settings {
  readonly gravity: number;
  readonly scalingRatio: number;
  readonly strongGravityMode: boolean;
  readonly linLogMode: boolean;
  readonly outboundAttractionDistribution: boolean;
  readonly adjustSizes: boolean;
  readonly edgeWeightInfluence: number;
  readonly slowDown: number;
  readonly barnesHutOptimize: boolean;
  readonly barnesHutTheta: number;
}

export interface ForceAtlas2Options {
  readonly seed: number;
  readonly iterations: number;
  readonly settings: Settings;
  readonly weights?: Float64Array;
  readonly radii?: Float64Array;
}

/** A node is x, y, dx, dy, the last dx and dy, mass, convergence, size and whether it is fixed. */
const PER_NODE = 10;
const MASS = 6;
/** An edge is the offsets of its two nodes, and its weight. */
const PER_EDGE = 3;
/** The library moves nodes with sizes very slowly, so they get them only for this last share. */
const SIZED_SHARE = 0.3;

/** The library's tables, filled straight from the columns with no graphology graph between. */
function tablesOf(graph: Topology, { seed, weights, radii }: ForceAtlas2Options) {
  const random = seededRandom(seed);
  const side = 30 * Math.sqrt(graph.nodeCount);
  const nodes = new Float64Array(PER_NODE * graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    const [x, y] = [side * (random() - 0.5), side * (random() - 0.5)];
    nodes.set([x, y, 0, 0, 0, 0, 1, 1, radii?.[node] ?? 1], PER_NODE * node);
  }
  const edges = new Float64Array(PER_EDGE * graph.source.length);
  for (let edge = 0; edge < graph.source.length; edge++) {
    const weight = weights?.[edge] ?? 1;
    const from = PER_NODE * graph.source[edge];
    const to = PER_NODE * graph.target[edge];
    nodes[from + MASS] += weight;
    nodes[to + MASS] += weight;
    edges[PER_EDGE * edge] = from;
    edges[PER_EDGE * edge + 1] = to;
    edges[PER_EDGE * edge + 2] = weight;
  }
  return { nodes, edges };
}

export function forceAtlas2(
  graph: Topology,
  options: ForceAtlas2Options,
  progress?: (done: number, positions: () => Float64Array) => void,
): Float64Array {
  const { iterations, settings } = options;
  if (graph.nodeCount < 2) return new Float64Array(2 * graph.nodeCount);
  const { nodes, edges } = tablesOf(graph, options);
  const positions = () =>
    new Float64Array(2 * graph.nodeCount).map((_, at) => nodes[PER_NODE * (at >> 1) + (at % 2)]);
  const unsized = { ...settings, adjustSizes: false };
  for (let step = 1; step <= iterations; step++) {
    iterate(step > (1 - SIZED_SHARE) * iterations ? settings : unsized, nodes, edges);
    progress?.(step / iterations, positions);
  }
  return positions();
}
