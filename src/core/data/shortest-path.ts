import { GraphinkError, quote } from '../errors.js';
import { remember } from '../memo.js';
import { adjacency, type Adjacency } from './adjacency.js';
import { valueAt } from './column.js';
import type { Graph } from './graph.js';

/** The nodes from one end to the other, and the edges between them. */
export interface GraphPath {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

/** A graph's links and the paths found so far, so that no search is made twice. */
const searches = remember(
  (graph: Graph) => [graph.source, graph.target, graph.directed, graph.nodeCount],
  (graph) => ({
    links: adjacency(graph, graph.directed ? 'out' : 'both'),
    found: new Map<string, GraphPath>(),
  }),
);

function breadthFirst(links: Adjacency, from: number, to: number): GraphPath | undefined {
  const reachedBy = new Map<number, { node: number; edge: number } | undefined>();
  reachedBy.set(from, undefined);
  // A map's iterator visits what is added meanwhile, so the map is also the queue.
  for (const node of reachedBy.keys()) {
    if (reachedBy.has(to)) break;
    for (let slot = links.start[node]; slot < links.start[node + 1]; slot++) {
      const next = links.node[slot];
      if (!reachedBy.has(next)) reachedBy.set(next, { node, edge: links.edge[slot] });
    }
  }
  if (!reachedBy.has(to)) return undefined;
  const nodes = [to];
  const edges: number[] = [];
  for (let step = reachedBy.get(to); step; step = reachedBy.get(step.node)) {
    nodes.push(step.node);
    edges.push(step.edge);
  }
  return { nodes: nodes.reverse(), edges: edges.reverse() };
}

/** A path with the fewest edges, which follows their direction. Throws if there is none. */
export function shortestPath(graph: Graph, [from, to]: readonly [number, number]): GraphPath {
  const { links, found } = searches(graph);
  const key = `${from} ${to}`;
  const path = found.get(key) ?? breadthFirst(links, from, to);
  if (path) {
    found.set(key, path);
    return path;
  }
  const [start, end] = [from, to].map((node) => quote(valueAt(graph.ids, node)));
  const isConnected = graph.directed && breadthFirst(adjacency(graph, 'both'), from, to);
  const cause = isConnected
    ? "none follows the edges' direction. Swap the ends, or draw the graph as undirected"
    : 'they are in different components';
  throw new GraphinkError(`there is no path from ${start} to ${end}: ${cause}.`);
}
