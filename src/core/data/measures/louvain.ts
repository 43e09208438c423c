import type { Progress } from './catalogue.js';
import { degree } from './degree.js';
import { shuffledNodes } from './sample.js';
import { linksOf, simplify, type Weighted } from './simple.js';

/** A move must gain this share of the node's degree, so that rounding cannot cause endless moves. */
const LEAST_GAIN = 1e-10;
/** On a graph with no structure, moves go on gaining next to nothing for a long time. */
const MOST_VISITS_PER_NODE = 12;

/** Moves nodes to the neighbouring group that adds most modularity, until none wants to move. */
function improve(graph: Weighted, groups: Uint32Array, random: () => number): void {
  const { nodeCount } = graph;
  const { start, node, weight } = linksOf(graph);
  const degrees = degree(graph, 'both', graph.weights);
  const total = degrees.reduce((sum, each) => sum + each, 0);
  const volumes = new Float64Array(nodeCount);
  groups.forEach((group, member) => (volumes[group] += degrees[member]));
  const pull = new Float64Array(nodeCount);
  const nearby = new Uint32Array(nodeCount);

  const bestGroup = (mover: number): number => {
    let count = 0;
    for (let slot = start[mover]; slot < start[mover + 1]; slot++) {
      const strength = weight ? weight[slot] : 1;
      if (node[slot] === mover || strength === 0) continue;
      const group = groups[node[slot]];
      if (pull[group] === 0) nearby[count++] = group;
      pull[group] += strength;
    }
    const share = degrees[mover] / total;
    let best = groups[mover];
    let most = pull[best] - share * volumes[best] + LEAST_GAIN * degrees[mover];
    for (let at = 0; at < count; at++) {
      const group = nearby[at];
      const gain = pull[group] - share * volumes[group];
      pull[group] = 0;
      if (gain <= most) continue;
      best = group;
      most = gain;
    }
    return best;
  };

  // A ring: only the neighbours of a node that moved need another look.
  const queue = shuffledNodes(nodeCount, random);
  const isQueued = new Uint8Array(nodeCount).fill(1);
  let tail = nodeCount;
  for (let head = 0; head < tail && head < MOST_VISITS_PER_NODE * nodeCount; head++) {
    const mover = queue[head % nodeCount];
    const former = groups[mover];
    isQueued[mover] = 0;
    volumes[former] -= degrees[mover];
    const group = (groups[mover] = bestGroup(mover));
    volumes[group] += degrees[mover];
    if (group === former) continue;
    for (let slot = start[mover]; slot < start[mover + 1]; slot++) {
      const other = node[slot];
      if (isQueued[other] || groups[other] === group) continue;
      isQueued[other] = 1;
      queue[tail++ % nodeCount] = other;
    }
  }
}

/** Numbers the groups from 0 without gaps, and returns how many there are. */
function renumber(groups: Uint32Array): number {
  const numbers = new Int32Array(groups.length).fill(-1);
  let count = 0;
  groups.forEach((group, node) => {
    if (numbers[group] < 0) numbers[group] = count++;
    groups[node] = numbers[group];
  });
  return count;
}

/** The graph with a node for each group. The edges inside a group become its loop. */
function contract(graph: Weighted, groups: Uint32Array, nodeCount: number): Weighted {
  const source = graph.source.map((node) => groups[node]);
  const target = graph.target.map((node) => groups[node]);
  const weights = graph.weights ?? new Float64Array(source.length).fill(1);
  return simplify({ nodeCount, directed: false, source, target, weights }, { keepLoops: true });
}

/** Each node's group in an undirected graph: Louvain, refined at every level on the way back. */
export function louvain(graph: Weighted, random: () => number, report: Progress): Uint32Array {
  const groups = new Uint32Array(graph.nodeCount).map((_, node) => node);
  improve(graph, groups, random);
  const count = renumber(groups);
  if (count === graph.nodeCount) return groups;
  report(0.3);
  const coarse = louvain(contract(graph, groups, count), random, (done) => report(0.3 + done / 2));
  const merged = groups.map((group) => coarse[group]);
  improve(graph, merged, random);
  report(1);
  return merged;
}
