/** The measures that are found by power iteration. */
import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import type { Weighted } from './simple.js';

// Reading a global in an inner loop is very slow in a sandbox such as Node’s `vm`.
const { abs } = Math;

const DAMPING = 0.85;
/** Iteration ends once a step changes the values by this share of their sum. */
const TOLERANCE = 1e-10;
/** In nodes and edges visited. */
const WORK = 4e8;
/** Enough for PageRank on any graph, since each step shrinks its error by the damping. */
const FEWEST_STEPS = 200;
const MOST_STEPS = 20_000;
const EXACT_PATIENCE = 20;

/** Adds to `sums` what each node gets along its incoming edges. A loop counts once. */
function spread(graph: Weighted, values: Float64Array, sums: Float64Array): void {
  const { directed, source, target, weights } = graph;
  for (let edge = 0; edge < source.length; edge++) {
    const from = source[edge];
    const to = target[edge];
    const weight = weights ? weights[edge] : 1;
    sums[to] += weight * values[from];
    if (!directed && from !== to) sums[from] += weight * values[to];
  }
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Values that never settle are still worth a picture, so they come back with a note. */
function settle(
  { nodeCount, source }: Topology,
  exact: boolean,
  report: Progress,
  step: (values: Float64Array, next: Float64Array) => void,
): Measured {
  const affordable = Math.floor(WORK / (nodeCount + source.length));
  const steps =
    Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, affordable)) * (exact ? EXACT_PATIENCE : 1);
  let values = new Float64Array(nodeCount).fill(1 / nodeCount);
  let next = new Float64Array(nodeCount);
  let done = 0;
  for (let taken = 1; taken <= steps; taken++) {
    step(values, next);
    let change = 0;
    for (let node = 0; node < nodeCount; node++) change += abs(next[node] - values[node]);
    [values, next] = [next, values];
    const share = change && change / sumOf(values);
    if (share <= TOLERANCE) return { values };
    done = Math.max(done, taken / steps, Math.log(share) / Math.log(TOLERANCE));
    report(done);
  }
  return { values, note: 'approximate: did not converge' };
}

/** Nodes with no way out share their rank among all. Parallel edges add up. */
export function pagerank(graph: Topology, { weights }: MeasureRequest, report: Progress): Measured {
  const { nodeCount, source, target } = graph;
  const weighted = { ...graph, weights };
  const shares = new Float64Array(nodeCount).fill(1);
  const outflow = new Float64Array(nodeCount);
  spread({ ...weighted, source: target, target: source }, shares, outflow);
  return settle(graph, false, report, (ranks, next) => {
    let stranded = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (outflow[node] === 0) stranded += ranks[node];
      else shares[node] = (DAMPING * ranks[node]) / outflow[node];
    }
    next.fill((1 - DAMPING + DAMPING * stranded) / nodeCount);
    spread(weighted, shares, next);
  });
}

/** By incoming edges, and of unit length. Parallel edges add up. */
export function eigenvector(
  graph: Topology,
  { weights, exact }: MeasureRequest,
  report: Progress,
): Measured {
  // The unit of the weights leaves the result alone, but would set the speed of convergence.
  const unit = (weights && sumOf(weights) / weights.length) || 1;
  const weighted = { ...graph, weights: weights?.map((weight) => weight / unit) };
  return settle(graph, exact, report, (values, next) => {
    // Each node keeps its own value too, or those of a bipartite graph would swing for ever.
    next.set(values);
    spread(weighted, values, next);
    const length = Math.sqrt(next.reduce((sum, value) => sum + value * value, 0));
    for (let node = 0; node < next.length; node++) next[node] /= length;
  });
}
