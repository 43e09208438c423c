import { seededRandom } from '../../random.js';
import { components } from '../components.js';
import { formatCount, plural } from '../describe.js';
import type { Weighted } from './simple.js';

/** Work is counted in nodes and links visited, not in time, so that every host agrees. */
const MOST_EXACT_WORK = 2e9;
const SAMPLE_WORK = 2.5e8;
const WEIGHTED_SLOWDOWN = 3;
const FEWEST_ORIGINS = 64;

export function shuffledNodes(count: number, random: () => number): Uint32Array {
  const nodes = new Uint32Array(count);
  for (let node = 0; node < count; node++) {
    const place = Math.floor(random() * (node + 1));
    nodes[node] = nodes[place];
    nodes[place] = node;
  }
  return nodes;
}

/** The nodes to search from. */
interface Sample {
  readonly origins: Uint32Array;
  /** How many nodes the component of `node` has, and how many of them are origins. */
  around(node: number): { size: number; taken: number };
  /** Set unless every node is an origin. */
  readonly note?: string;
}

/**
 * Every node, where that is affordable or `exact`. Otherwise as many from each component, so that
 * small components are neither missed nor estimated.
 */
export function sampleOrigins(graph: Weighted, exact: boolean): Sample {
  const { nodeCount, directed, source, weights } = graph;
  const { count, of } = components(graph);
  const sizes = new Uint32Array(count);
  for (const component of of) sizes[component]++;

  const nodeWork = weights ? WEIGHTED_SLOWDOWN : 1;
  const edgeWork = nodeWork * (directed ? 1 : 2);
  const exactWork =
    nodeWork * of.reduce((sum, component) => sum + sizes[component], 0) +
    edgeWork * source.reduce((sum, node) => sum + sizes[of[node]], 0);
  const affordable = Math.floor(SAMPLE_WORK / (nodeWork * nodeCount + edgeWork * source.length));
  const quota =
    exact || exactWork <= MOST_EXACT_WORK ? nodeCount : Math.max(FEWEST_ORIGINS, affordable);

  const met = new Uint32Array(count);
  const origins = shuffledNodes(nodeCount, seededRandom(1)).filter(
    (node) => met[of[node]]++ < quota,
  );
  const counts = `${formatCount(origins.length)} of ${plural(nodeCount, 'node')}`;
  return {
    origins,
    around: (node) => ({ size: sizes[of[node]], taken: Math.min(quota, sizes[of[node]]) }),
    note: origins.length < nodeCount ? `estimated from ${counts}` : undefined,
  };
}
