import { GraphinkError, quote, within } from '../errors.js';
import { columnFrom } from '../graph/column.js';
import { nodeFinder } from '../graph/find.js';
import type { Attribute, Graph } from '../graph/graph.js';
import { checkSize } from '../graph/limit.js';

type Id = string | number;
type Row = Readonly<Record<string, unknown>>;

/** A graph as d3 and networkx write it. Every other property of an element is an attribute. */
export interface NodeLink {
  /** Ids, or objects with an `id`. An object with none is known by its index. */
  readonly nodes: readonly (Id | object)[];
  /** Objects with a `source` and a `target`, or pairs. An end is an id or one of `nodes`. */
  readonly links?: readonly object[];
  readonly edges?: readonly object[];
  readonly directed?: boolean;
}

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null;
}

/** The properties of `rows` as columns. */
export function attributesOf(
  rows: readonly object[],
  skipped: readonly string[] = [],
): Attribute[] {
  const columns = new Map<string, unknown[]>();
  rows.forEach((row, index) => {
    for (const name of Object.keys(row)) {
      if (skipped.includes(name)) continue;
      let values = columns.get(name);
      if (!values) columns.set(name, (values = new Array<unknown>(rows.length)));
      values[index] = (row as Row)[name];
    }
  });
  return Array.from(columns, ([name, values]) => ({ name, column: columnFrom(values) }));
}

function listOf(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new GraphinkError(`the graph's ${quote(name)} must be an array, not ${quote(value)}.`);
}

function toEdge(link: unknown, index: number): Row {
  const edge =
    Array.isArray(link) && link.length === 2 ? { source: link[0], target: link[1] } : link;
  if (isObject(edge) && edge.source != null && edge.target != null) return edge;
  throw new GraphinkError(`edge ${index} needs a "source" and a "target", unlike ${quote(link)}.`);
}

export function fromNodeLink(data: NodeLink): Graph {
  if (data.links && data.edges) {
    throw new GraphinkError('the graph has both "links" and "edges". Give only one.');
  }
  const nodeList = listOf('nodes', data.nodes);
  const linkList = listOf(data.links ? 'links' : 'edges', data.links ?? data.edges ?? []);
  checkSize(nodeList.length, linkList.length);
  const nodes = nodeList.map((node): Row => (isObject(node) ? node : { id: node }));
  const links = linkList.map(toEdge);
  const given = nodes.map(({ id }, index) => id ?? index);
  const ids = columnFrom(given);
  const find = nodeFinder(ids);
  given.forEach((id, index) => {
    if (find(id) !== index) throw new GraphinkError(`two nodes have the id ${quote(id)}.`);
  });

  // d3-force replaces each end of a link with the node itself.
  let byObject: Map<unknown, number> | undefined;
  const indexOf = (end: unknown): number => {
    if (!isObject(end) || Array.isArray(end)) return find(end);
    byObject ??= new Map(nodes.map((node, index) => [node, index]));
    return byObject.get(end) ?? find(end.id);
  };
  const ends = (name: string) =>
    within(`an edge's ${name}`, () => Uint32Array.from(links, (link) => indexOf(link[name])));
  return {
    nodeCount: nodes.length,
    directed: data.directed === true,
    source: ends('source'),
    target: ends('target'),
    ids,
    nodes: attributesOf(nodes, ['id']),
    edges: attributesOf(links, ['source', 'target']),
  };
}
