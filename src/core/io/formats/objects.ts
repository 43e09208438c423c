import type { Graph } from '../../data/graph.js';
import { checkSize } from '../../data/limit.js';
import { isObject } from '../../guards.js';
import type { CytoscapeJson } from './json/cytoscape.js';
import { fromGraphology, type Graphology, type GraphologyJson } from './json/graphology.js';
import type { NodeLink } from './json/node-link.js';
import { fromShape } from './json/shapes.js';

/** A graph in memory, in any of the forms that the npm package takes. */
export type GraphLike = Graph | NodeLink | Graphology | GraphologyJson | CytoscapeJson;

function convert(data: unknown): Graph {
  if (isObject(data) && 'nodeCount' in data && 'ids' in data) {
    const graph = data as object as Graph;
    checkSize(graph.nodeCount, graph.source.length);
    return graph;
  }
  const isLive = isObject(data) && typeof data.export === 'function';
  return isLive ? fromGraphology(data as object as Graphology) : fromShape(data);
}

/** `data` as columns. `directed` overrides what it says. */
export function toGraph(data: GraphLike, directed?: boolean): Graph {
  const graph = convert(data);
  return directed === undefined ? graph : { ...graph, directed };
}
