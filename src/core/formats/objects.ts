import { GraphinkError, quote } from '../errors.js';
import { columnFrom } from '../graph/column.js';
import type { Graph } from '../graph/graph.js';
import { checkSize } from '../graph/limit.js';
import { attributesOf, fromNodeLink, isObject, type NodeLink } from './node-link.js';

/** The part of a graphology graph that is read, so that any version of it will do. */
export interface Graphology {
  readonly type: string;
  readonly order: number;
  readonly directedSize: number;
  readonly undirectedSize: number;
  nodes(): string[];
  edges(): string[];
  source(edge: string): string;
  target(edge: string): string;
  getNodeAttributes(node: string): object;
  getEdgeAttributes(edge: string): object;
}

/** A graph in memory, in any of the forms that the npm package takes. */
export type GraphLike = Graph | NodeLink | Graphology;

function fromGraphology(graph: Graphology, directed?: boolean): Graph {
  if (directed === undefined && graph.directedSize > 0 && graph.undirectedSize > 0) {
    throw new GraphinkError(
      'the graph has both directed and undirected edges. Pass it to readGraph, with `directed`.',
    );
  }
  checkSize(graph.order, graph.directedSize + graph.undirectedSize);
  const [nodes, edges] = [graph.nodes(), graph.edges()];
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  return {
    nodeCount: nodes.length,
    directed: graph.type === 'directed' || graph.directedSize > 0,
    source: Uint32Array.from(edges, (edge) => indexOf.get(graph.source(edge)) ?? 0),
    target: Uint32Array.from(edges, (edge) => indexOf.get(graph.target(edge)) ?? 0),
    ids: columnFrom(nodes),
    nodes: attributesOf(nodes.map((node) => graph.getNodeAttributes(node))),
    edges: attributesOf(edges.map((edge) => graph.getEdgeAttributes(edge))),
  };
}

function convert(data: GraphLike, directed?: boolean): Graph {
  if (!isObject(data) || !('nodes' in data)) {
    throw new GraphinkError(
      `${quote(data)} is not a graph. Give {nodes, links}, a graphology graph, or what readGraph returns.`,
    );
  }
  if ('nodeCount' in data && 'ids' in data) {
    const graph = data as Graph;
    checkSize(graph.nodeCount, graph.source.length);
    return graph;
  }
  if (typeof data.nodes === 'function') return fromGraphology(data as Graphology, directed);
  return fromNodeLink(data as NodeLink);
}

/** `data` as columns. `directed` overrides what it says. */
export function toGraph(data: GraphLike, directed?: boolean): Graph {
  const graph = convert(data, directed);
  return directed === undefined ? graph : { ...graph, directed };
}
