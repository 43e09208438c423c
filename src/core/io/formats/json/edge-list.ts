/** Edges with no list of nodes: objects with two ends, or pairs with a weight or attributes after. */
import { quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { attributesOf, ElementError, link } from './elements.js';

const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['sourceid', 'targetid'],
  ['node1', 'node2'],
  ['origin', 'destination'],
  ['subject', 'object'],
  ['parent', 'child'],
  ['u', 'v'],
];

/** The properties that hold the ends of `edge`, if it is one. */
export function endsOf(edge: unknown): string[] | undefined {
  if (Array.isArray(edge)) return ['0', '1'];
  if (!isObject(edge)) return undefined;
  const keys = new Map(Object.keys(edge).map((key) => [key.toLowerCase().replace('_', ''), key]));
  return ENDS.find((ends) => ends.every((end) => keys.has(end)))?.map(
    (end) => keys.get(end) ?? end,
  );
}

function attributesAfter([, , third]: readonly unknown[]): unknown {
  if (third == null || isObject(third)) return third;
  return { [typeof third === 'number' ? 'weight' : 'label']: third };
}

export function fromEdgeList(edges: readonly unknown[], keys: string[], directed: boolean): Graph {
  checkSize(0, edges.length, { soFar: true });
  const isPairs = Array.isArray(edges[0]);
  // 1 and "1" are one node, which is spelled as it first was.
  const known = new Map<string, unknown>();
  const ends = edges.map((edge) => {
    const pair = keys.map((key) => (isObject(edge) ? edge[key] : undefined));
    if (
      pair.some((end) => end == null || isObject(end)) ||
      (Array.isArray(edge) && edge.length > 3)
    ) {
      const wanted = isPairs ? 'two ids and at most a weight' : `ids in "${keys.join('" and "')}"`;
      throw new ElementError(
        `an edge needs ${wanted}, unlike ${quote(edge)}.`,
        isObject(edge) ? edge : edges,
      );
    }
    for (const end of pair) if (!known.has(String(end))) known.set(String(end), end);
    checkSize(known.size, edges.length, { soFar: true });
    return pair.map((end) => known.get(String(end)));
  });
  const ids = [...known.values()];
  const rows = edges.map((edge) => (Array.isArray(edge) ? attributesAfter(edge) : edge));
  return {
    ...link({ nodes: ids, ids, edges, endOf: (edge, end) => ends[edge][Number(end === 'target')] }),
    directed,
    nodes: [],
    edges: attributesOf(rows, isPairs ? [] : keys),
  };
}
