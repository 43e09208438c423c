import { columnFrom } from '../../../data/column.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { freeName, withArrows, withStyle } from '../styling.js';
import { attributesOf, ElementError, link, listOf, rowsOf, type Row } from './elements.js';

/** What a graphology graph's `export` returns. */
export interface GraphologyJson {
  readonly options?: { readonly type?: string };
  readonly nodes: readonly { readonly key: string | number; readonly attributes?: object }[];
  readonly edges?: readonly object[];
}

/** The part of a graphology graph that is read, so that any version of it will do. */
export interface Graphology {
  readonly order: number;
  readonly directedSize: number;
  readonly undirectedSize: number;
  export(): GraphologyJson;
}

/** The attributes that sigma.js draws. */
const SIGMA = { label: 'label', color: 'color', size: 'size' };
const GENERATED_KEY = /^geid_\d+_\d+$/;

export function isGraphologyJson({ nodes, links, options }: Row): boolean {
  if (!Array.isArray(nodes) || links) return false;
  if (nodes.length === 0) return isObject(options);
  const isKeyed = (node: unknown) =>
    isObject(node) &&
    'key' in node &&
    Object.keys(node).every((name) => name === 'key' || name === 'attributes');
  return nodes.every(isKeyed);
}

export function fromGraphologyJson(data: Row): Graph {
  checkSize(listOf('nodes', data.nodes).length, listOf('edges', data.edges ?? []).length);
  const nodes = rowsOf('nodes', data.nodes);
  const edges = rowsOf('edges', data.edges ?? []);
  const ids = nodes.map((node) => {
    if (node.key == null) throw new ElementError('this node has no "key".', node);
    return node.key;
  });
  const type = isObject(data.options) ? data.options.type : undefined;
  const attributes = attributesOf(edges.map((edge) => edge.attributes));
  // Some writers put attributes beside the ends.
  const beside = attributesOf(edges, ['key', 'source', 'target', 'attributes', 'undirected']);
  const keys = edges.map(({ key }) =>
    typeof key === 'string' && GENERATED_KEY.test(key) ? null : key,
  );
  if (keys.some((key) => key != null)) beside.push({ name: 'key', column: columnFrom(keys) });
  for (const { name, column } of beside)
    attributes.push({ name: freeName(attributes, name), column });
  const graph = {
    ...link({ nodes, ids, edges, endOf: (edge, end) => edges[edge][end] }),
    directed: type === 'directed',
    nodes: attributesOf(nodes.map((node) => node.attributes)),
    edges: attributes,
  };
  const arrows = edges.map((edge) => type !== 'undirected' && edge.undirected !== true);
  return withStyle(withArrows(graph, arrows), { nodes: SIGMA, edges: SIGMA });
}

export function fromGraphology(graph: Graphology): Graph {
  checkSize(graph.order, graph.directedSize + graph.undirectedSize);
  return fromGraphologyJson({ ...graph.export() });
}
