import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import { ShortestPaths, UNREACHED } from './paths.js';
import { sampleOrigins } from './sample.js';
import { linksOf, simplify, type Links, type Simple } from './simple.js';

/** How many shortest paths, in shares of a pair of nodes, pass each node and each edge. */
interface Traffic {
  readonly nodes: Float64Array;
  /** Left out unless it is asked for, as it takes most of the time. */
  readonly edges?: Float64Array;
}

/** Only ratios of path counts matter. So small a unit keeps them finite across a wide grid. */
const ONE_WAY = 2 ** -900;

/** Brandes' algorithm, one origin at a time. */
class Router extends ShortestPaths {
  /** The number of shortest paths from the origin. */
  private readonly ways = new Float64Array(this.order.length);
  /** What each of those paths carries to the node and beyond. */
  private readonly load = new Float64Array(this.order.length);
  /** The slots that lie on shortest paths. Those of the node `order[at]` start at `firstStep[at]`. */
  private readonly steps = new Uint32Array(this.links.node.length);
  private readonly firstStep = new Uint32Array(this.order.length + 1);

  constructor(
    links: Links,
    private readonly traffic: Traffic,
  ) {
    super(links);
  }

  /**
   * Adds the paths from `origin`, `times` over. With `taper`, a path counts for more the further
   * along it is, and must also be counted from its other end (Geisberger, Sanders and Schultes,
   * 2008). Otherwise whatever lies next to a sampled origin would look like a thoroughfare.
   */
  route(origin: number, times: number, taper: boolean): void {
    this.countWays(origin);
    const { order, distance, ways, load, steps, firstStep } = this;
    const { nodes, edges } = this.traffic;
    const { node, edge } = this.links;
    for (let at = this.reached - 1; at >= 0; at--) {
      const from = order[at];
      const here = distance[from];
      let onward = 0;
      for (let step = firstStep[at], end = firstStep[at + 1]; step < end; step++) {
        const slot = steps[step];
        const to = node[slot];
        onward += load[to];
        if (!edges) continue;
        edges[edge[slot]] +=
          ways[from] * load[to] * times * (taper ? (here + distance[to]) / 2 : 1);
      }
      if (at === 0) return;
      nodes[from] += ways[from] * onward * times * (taper ? here : 1);
      load[from] = onward + 1 / (ways[from] * (taper ? here : 1));
    }
  }

  /** Without weights this is the search as well, since time goes to each pass over the links. */
  private countWays(origin: number): void {
    const { order, distance, ways, load, steps, firstStep } = this;
    const { start, node, weight } = this.links;
    for (let at = 0; at < this.reached; at++) ways[order[at]] = load[order[at]] = 0;
    if (weight) this.searchFrom(origin);
    else this.startAt(origin);
    ways[origin] = ONE_WAY;
    let { reached } = this;
    let stepCount = 0;
    for (let at = 0; at < reached; at++) {
      const from = order[at];
      const here = distance[from];
      for (let slot = start[from], end = start[from + 1]; slot < end; slot++) {
        const to = node[slot];
        const there = here + (weight ? weight[slot] : 1);
        if (distance[to] < there) continue;
        if (!weight && distance[to] === UNREACHED) order[reached++] = to;
        distance[to] = there;
        ways[to] += ways[from];
        steps[stepCount++] = slot;
      }
      firstStep[at + 1] = stepCount;
    }
    this.reached = reached;
  }
}

/** Parallel edges split their traffic among the shortest of them. */
function splitAmongParallels(traffic: Float64Array, simple: Simple, lengths?: Float64Array) {
  const { into, weights: shortest } = simple;
  const carries = (edge: number) => into[edge] >= 0 && lengths?.[edge] === shortest?.[into[edge]];
  const sharers = new Uint32Array(traffic.length);
  for (let edge = 0; edge < into.length; edge++) if (carries(edge)) sharers[into[edge]]++;
  return new Float64Array(into.length).map((_, edge) =>
    carries(edge) ? traffic[into[edge]] / sharers[into[edge]] : 0,
  );
}

/** The share of shortest paths that pass each node or edge. Weights are lengths. */
export function betweenness(
  graph: Topology,
  { target, weights, exact }: MeasureRequest,
  report: Progress,
): Measured {
  const { nodeCount, directed } = graph;
  const simple = simplify({ ...graph, weights }, { merge: Math.min });
  const { origins, around, note } = sampleOrigins(simple, exact);
  const traffic = {
    nodes: new Float64Array(nodeCount),
    edges: target === 'edges' ? new Float64Array(simple.source.length) : undefined,
  };
  const forwards = new Router(linksOf(simple), traffic);
  const backwards = directed && note ? new Router(linksOf(simple, 'in'), traffic) : undefined;
  origins.forEach((origin, index) => {
    const { size, taken } = around(origin);
    if (taken === size) forwards.route(origin, 1, false);
    else {
      // In an undirected graph, the search backwards would only repeat the search forwards.
      forwards.route(origin, ((backwards ? 1 : 2) * size) / taken, true);
      backwards?.route(origin, size / taken, true);
    }
    report((index + 1) / origins.length);
  });

  const { nodes, edges } = traffic;
  const totals = edges ? splitAmongParallels(edges, simple, weights) : nodes;
  const pairs = Math.max(1, (nodeCount - 1) * (edges ? nodeCount : nodeCount - 2));
  return { values: totals.map((total) => total / pairs), note };
}
