import { GraphinkError, quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { isObject } from '../../../guards.js';
import type { FormatOptions } from '../options.js';
import { fromCx, isCx } from './cx.js';
import { fromCytoscapeJson, isCytoscapeJson } from './cytoscape.js';
import { endsOf, fromEdgeList } from './edge-list.js';
import type { Row } from './elements.js';
import { fromGraphologyJson, isGraphologyJson } from './graphology.js';
import { fromNested, fromParents, isNested, parentKeyOf } from './hierarchy.js';
import { fromNodeLink } from './node-link.js';
import { fromVosviewer, isVosviewer } from './vosviewer.js';

type Report = Pick<FormatOptions, 'note' | 'warn'>;

function isSquareOfNumbers(list: readonly unknown[]): boolean {
  const isRow = (row: unknown) =>
    Array.isArray(row) && row.length === list.length && row.every(Number.isFinite);
  return list.every(isRow);
}

function fromList(list: readonly unknown[], report?: Report): Graph | undefined {
  if (isCx(list)) {
    report?.note('direction', 'undirected, as CX does not say. Change with `directed`.');
    return fromCx(list);
  }
  const ends = endsOf(list[0]);
  if (ends) {
    const graph = fromEdgeList(list, ends, false);
    if (isSquareOfNumbers(list)) {
      report?.warn('each row is taken to be an edge. If this is a matrix, save it as CSV.');
    }
    report?.note(
      'direction',
      'undirected, as a list of edges does not say. Change with `directed`.',
    );
    return graph;
  }
  if (list.some(isNested)) return fromNested(list);
  const parentKey = parentKeyOf(list);
  return parentKey ? fromParents(list, parentKey) : undefined;
}

function fromObject(data: Row): Graph | undefined {
  if (isGraphologyJson(data)) return fromGraphologyJson(data);
  if ('nodes' in data) return fromNodeLink(data);
  if (isVosviewer(data)) return fromVosviewer(data);
  if (isNested(data)) return fromNested([data]);
  const edges = data.links ?? data.edges;
  if (!Array.isArray(edges)) return undefined;
  const ends = endsOf(edges[0]);
  return ends && fromEdgeList(edges, ends, data.directed === true);
}

/** Reads any of the shapes that a JSON file can have. */
export function fromShape(data: unknown, report?: Report): Graph {
  if (isObject(data)) {
    if ('version' in data && isObject(data.graph) && 'nodeCount' in data.graph) {
      throw new GraphinkError('this is a saved picture, not a graph. Open it with `load`.');
    }
    const isEdge = Array.isArray(data) && endsOf(data[0]);
    if (!isEdge && isCytoscapeJson(data)) return fromCytoscapeJson(data);
    const graph = Array.isArray(data) ? fromList(data, report) : fromObject(data);
    if (graph) return graph;
  }
  throw new GraphinkError(
    `${quote(data)} is not a graph. Give {nodes, links}, a list of {source, target}, a tree of` +
      " {children}, graphology's form or Cytoscape's {elements}.",
  );
}
