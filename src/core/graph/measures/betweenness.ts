import type { Topology } from '../graph.js';
import type { Measured, MeasureRequest, Progress } from './catalogue.js';
import { ShortestPaths } from './paths.js';
import { sampleOrigins } from './sample.js';
import { linksOf, simplify, type Links, type Simple } from './simple.js';

/** How many shortest paths, in shares of a pair of nodes, pass each node and each edge. */
interface Traffic {
  readonly nodes: Float64Array;
  readonly edges: Float64Array;
}

/** Only ratios of path counts matter. So small a unit keeps them finite across a wide grid. */
const ONE_WAY = 2 ** -900;

/** Brandes' algorithm, one origin at a time. */
class Router extends ShortestPaths {
  /** The number of shortest paths from the origin. */
  private readonly ways = new Float64Array(this.order.length);
  /** What each of those paths carries to the node and beyond. */
  private readonly load = new Float64Array(this.order.length);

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
    this.searchFrom(origin);
    this.countWays();
    const { order, distance, ways, load, traffic } = this;
    const { start, node, edge, weight } = this.links;
    for (let at = this.reached - 1; at >= 0; at--) {
      const from = order[at];
      const here = distance[from];
      let onward = 0;
      for (let slot = start[from], end = start[from + 1]; slot < end; slot++) {
        const to = node[slot];
        const there = here + (weight ? weight[slot] : 1);
        if (distance[to] !== there) continue;
        onward += load[to];
        traffic.edges[edge[slot]] +=
          ways[from] * load[to] * times * (taper ? (here + there) / 2 : 1);
      }
      if (at === 0) return;
      traffic.nodes[from] += ways[from] * onward * times * (taper ? here : 1);
      load[from] = onward + 1 / (ways[from] * (taper ? here : 1));
    }
  }

  private countWays(): void {
    const { order, distance, ways, load, reached } = this;
    const { start, node, weight } = this.links;
    for (let at = 0; at < reached; at++) ways[order[at]] = load[order[at]] = 0;
    ways[order[0]] = ONE_WAY;
    for (let at = 0; at < reached; at++) {
      const from = order[at];
      const here = distance[from];
      for (let slot = start[from], end = start[from + 1]; slot < end; slot++) {
        const to = node[slot];
        if (distance[to] === here + (weight ? weight[slot] : 1)) ways[to] += ways[from];
      }
    }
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
    edges: new Float64Array(simple.source.length),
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

  const onNodes = target === 'nodes';
  const totals = onNodes ? traffic.nodes : splitAmongParallels(traffic.edges, simple, weights);
  const pairs = Math.max(1, (nodeCount - 1) * (onNodes ? nodeCount - 2 : nodeCount));
  return { values: totals.map((total) => total / pairs), note };
}
