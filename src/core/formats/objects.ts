import { GraphinkError, quote } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkSize } from '../graph/limit.js';
import { fromCytoscapeJson, isCytoscapeJson, type CytoscapeJson } from './json/cytoscape.js';
import {
  fromGraphology,
  fromGraphologyJson,
  isGraphologyJson,
  type Graphology,
  type GraphologyJson,
} from './json/graphology.js';
import { fromNodeLink, type NodeLink } from './json/node-link.js';
import { isObject } from './json/elements.js';

/** A graph in memory, in any of the forms that the npm package takes. */
export type GraphLike = Graph | NodeLink | Graphology | GraphologyJson | CytoscapeJson;

/** Reads any of the shapes that a JSON file can have. */
export function fromJson(data: unknown): Graph {
  if (isObject(data)) {
    if (isCytoscapeJson(data)) return fromCytoscapeJson(data);
    if (isGraphologyJson(data)) return fromGraphologyJson(data);
    if ('nodes' in data) return fromNodeLink(data);
  }
  throw new GraphinkError(
    `${quote(data)} is not a graph. Give {nodes, links}, graphology's form or Cytoscape's {elements}.`,
  );
}

function convert(data: unknown): Graph {
  if (isObject(data) && 'nodeCount' in data && 'ids' in data) {
    const graph = data as object as Graph;
    checkSize(graph.nodeCount, graph.source.length);
    return graph;
  }
  const isLive = isObject(data) && typeof data.export === 'function';
  return isLive ? fromGraphology(data as object as Graphology) : fromJson(data);
}

/** `data` as columns. `directed` overrides what it says. */
export function toGraph(data: GraphLike, directed?: boolean): Graph {
  const graph = convert(data);
  return directed === undefined ? graph : { ...graph, directed };
}
