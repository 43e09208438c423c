import { GraphinkError } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { attributesOf, link, listOf, rowsOf, type Row } from './elements.js';

/** A graph as d3 and networkx write it. Every other property of an element is an attribute. */
export interface NodeLink {
  /** Ids, or objects with an `id`. An object with none is known by its index, or by its `name`. */
  readonly nodes: readonly (string | number | object)[];
  /** Objects with a `source` and a `target`, or pairs. An end is an id or one of `nodes`. */
  readonly links?: readonly object[];
  readonly edges?: readonly object[];
  /** For each node, its neighbours: objects with an `id`, and the attributes of the edge. */
  readonly adjacency?: readonly (readonly object[])[];
  readonly directed?: boolean;
}

type Ends = Readonly<Record<'source' | 'target', string>>;

const USUAL_ENDS: Ends = { source: 'source', target: 'target' };
const VIS_ENDS: Ends = { source: 'from', target: 'to' };

function toNode(node: unknown): Row {
  return isObject(node) && !Array.isArray(node) ? node : { id: node };
}

function idsOf(nodes: readonly Row[], someEnd: unknown): unknown[] {
  const named =
    typeof someEnd === 'string' &&
    nodes.every(({ id, name }) => id == null && name != null) &&
    nodes.some(({ name }) => name === someEnd);
  return nodes.map(({ id, name }, index) => (named ? name : (id ?? index)));
}

function fromLinks(nodes: readonly Row[], links: readonly unknown[]): Omit<Graph, 'directed'> {
  const [first] = links;
  const ends = isObject(first) && !('source' in first) && 'from' in first ? VIS_ENDS : USUAL_ENDS;
  const endOf = (edge: number, end: keyof Ends) => {
    const row = links[edge];
    if (Array.isArray(row)) return row.length === 2 ? row[end === 'source' ? 0 : 1] : undefined;
    return isObject(row) ? row[ends[end]] : undefined;
  };
  const ids = idsOf(nodes, endOf(0, 'source'));
  return {
    ...link({ nodes, ids, edges: links, endOf, positional: true }),
    nodes: attributesOf(nodes, ['id']),
    edges: attributesOf(
      links.map((row) => !Array.isArray(row) && row),
      Object.values(ends),
    ),
  };
}

/** An undirected edge is listed under both of its ends. This marks the earlier of each such pair. */
function firstListings(source: Uint32Array, target: Uint32Array, nodeCount: number): boolean[] {
  const unmatched = new Map<number, number>();
  return Array.from(source, (from, edge) => {
    const to = target[edge];
    if (from === to) return true;
    const [forward, back] = [from * nodeCount + to, to * nodeCount + from];
    const waiting = unmatched.get(back);
    if (waiting) unmatched.set(back, waiting - 1);
    else unmatched.set(forward, (unmatched.get(forward) ?? 0) + 1);
    return !waiting;
  });
}

function fromAdjacency(nodes: readonly Row[], lists: readonly unknown[], directed: boolean): Graph {
  if (lists.length !== nodes.length) {
    throw new GraphinkError(
      `"adjacency" must have a list for each of the ${nodes.length} nodes, but has ${lists.length}.`,
    );
  }
  const neighbors = lists.map((list) => rowsOf('adjacency', list));
  const edges = neighbors.flat();
  const owners = neighbors.flatMap((list, node) => list.map(() => nodes[node]));
  const endOf = (edge: number, end: keyof Ends) =>
    end === 'source' ? owners[edge] : edges[edge].id;
  const { source, target, ...rest } = link({ nodes, ids: idsOf(nodes, null), edges, endOf });
  const kept = directed ? undefined : firstListings(source, target, nodes.length);
  const isKept = (_: unknown, edge: number) => kept?.[edge] ?? true;
  const rows = edges.filter(isKept);
  checkSize(nodes.length, rows.length);
  return {
    ...rest,
    directed,
    source: source.filter(isKept),
    target: target.filter(isKept),
    nodes: attributesOf(nodes, ['id']),
    edges: attributesOf(rows, ['id']),
  };
}

export function fromNodeLink(data: Row): Graph {
  const [name = 'edges', second] = ['links', 'edges', 'adjacency'].filter((key) => data[key]);
  if (second)
    throw new GraphinkError(`the graph has both "${name}" and "${second}". Give only one.`);
  const nodes = listOf('nodes', data.nodes);
  const links = listOf(name, data[name] ?? []);
  const directed = data.directed === true;
  checkSize(nodes.length, links.length);
  if (name === 'adjacency') return fromAdjacency(nodes.map(toNode), links, directed);
  return { ...fromLinks(nodes.map(toNode), links), directed };
}
