import {
  DirectedGraph,
  MultiDirectedGraph,
  MultiUndirectedGraph,
  UndirectedGraph,
  type MultiGraph,
} from 'graphology';
import { plainValue, toField } from '../core/binding/data.js';
import type { Column } from '../core/data/column.js';
import type { Graph, Target } from '../core/data/graph.js';
import { GraphinkError, oneOf, quote } from '../core/errors.js';
import { TARGETS } from '../core/figure/channels.js';
import { readAttribute } from '../core/mappings/field.js';
import { directResolver } from '../core/scene/direct.js';
import { numbersBehind } from '../core/scene/numbers.js';
import type { Data } from './descriptor.js';
import { checkedFigure, type Drawable, type PictureOptions } from './figure.js';

/** The options of `toGraphology`. */
export interface GraphologyOptions extends PictureOptions {
  /** Measures to add to those that the picture uses. A bare list is of the nodes. */
  readonly measures?: readonly Data[] | { readonly [Of in Target]?: readonly Data[] };
}

function emptyGraph({ directed, nodeCount, source, target }: Graph): MultiGraph {
  const pairs = Array.from(source, (from, edge) => {
    const to = target[edge];
    return directed || from < to ? from * nodeCount + to : to * nodeCount + from;
  });
  if (new Set(pairs).size === pairs.length) {
    return directed ? new DirectedGraph() : new UndirectedGraph();
  }
  return directed ? new MultiDirectedGraph() : new MultiUndirectedGraph();
}

function listsOf(measures: GraphologyOptions['measures']): Partial<Record<Target, Data[]>> {
  const lists = Array.isArray(measures) ? { nodes: measures } : (measures ?? {});
  if (typeof lists !== 'object' || !Object.values(lists).every(Array.isArray)) {
    throw new GraphinkError(`\`measures\` must be a list, not ${quote(measures)}.`);
  }
  for (const target of Object.keys(lists)) oneOf('target', target, TARGETS);
  return lists as Partial<Record<Target, Data[]>>;
}

function recordAt(columns: readonly (readonly [string, Column])[], row: number) {
  const values = columns.map(([name, column]) => [name, plainValue(column, row)] as const);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/**
 * The graph with a picture's numbers as attributes: the measures that it uses, and `x` and `y` with
 * y up. The graph's own attribute `modularity` scores the communities.
 */
export function toGraphology(data: Drawable, options: GraphologyOptions = {}): MultiGraph {
  const { measures, ...picture } = options;
  const figure = checkedFigure(data, picture);
  const { graph } = figure;
  const [resolver, lists, result] = [directResolver(), listsOf(measures), emptyGraph(graph)];
  const [nodes, edges] = TARGETS.map((target) => {
    const named = (lists[target] ?? []).map((item) => toField(item, graph, target));
    const { entries, modularity, warnings } = numbersBehind(resolver, figure, target, named);
    for (const warning of warnings) (picture.onWarning ?? console.warn)(warning);
    if (modularity !== undefined) result.setAttribute('modularity', modularity);
    const stored = (name: string) => readAttribute(resolver.sourceFor(graph), target, name);
    return entries.flatMap(({ name, attribute, column }) => {
      const values = attribute === undefined ? column : stored(attribute);
      return values ? [[name, values] as const] : [];
    });
  });
  const keys = Array.from({ length: graph.nodeCount }, (_, node) => {
    const id = plainValue(graph.ids, node);
    const key = id instanceof Date ? id.toISOString() : String(id);
    if (!result.hasNode(key)) return result.addNode(key, recordAt(nodes, node));
    throw new GraphinkError(
      `graphology's ids are text, and two nodes would both be ${quote(key)}. Rename one.`,
    );
  });
  graph.source.forEach((from, edge) =>
    result.addEdge(keys[from], keys[graph.target[edge]], recordAt(edges, edge)),
  );
  return result;
}
