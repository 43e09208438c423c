import { GraphinkError, quote } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { isObject } from '../../guards.js';
import { fromCytoscapeJson, isCytoscapeJson } from './cytoscape.js';
import { fromGraphologyJson, isGraphologyJson } from './graphology.js';
import { fromNodeLink } from './node-link.js';

/** Reads any of the shapes that a JSON file can have. */
export function fromShape(data: unknown): Graph {
  if (isObject(data)) {
    if ('version' in data && isObject(data.graph) && 'nodeCount' in data.graph) {
      throw new GraphinkError('this is a saved picture, not a graph. Open it with `load`.');
    }
    if (isCytoscapeJson(data)) return fromCytoscapeJson(data);
    if (isGraphologyJson(data)) return fromGraphologyJson(data);
    if ('nodes' in data) return fromNodeLink(data);
  }
  throw new GraphinkError(
    `${quote(data)} is not a graph. Give {nodes, links}, graphology's form or Cytoscape's {elements}.`,
  );
}
