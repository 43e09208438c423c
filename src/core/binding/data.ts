/** Turns the many ways in which JavaScript holds a value for each element into one column. */
import { GraphinkError, quote } from '../errors.js';
import { columnFrom, valueAt, type Column } from '../data/column.js';
import { nodeFinder } from '../data/find.js';
import { countOf, type Graph, type Target } from '../data/graph.js';
import { isObject } from '../guards.js';
import type { Field } from '../mappings/descriptors.js';

/** An element's attributes, with a node's `id`, or the ids of an edge's `source` and `target`. */
export type Element = Readonly<Record<string, unknown>>;

/** Values in graph order, values by node id, a list of node sets, or a function of the element. */
export type Values =
  | ArrayLike<unknown>
  | ReadonlyMap<unknown, unknown>
  | Readonly<Record<string, unknown>>
  | ((element: Element, index: number) => unknown);

const FIELD_KEYS = [
  ['attribute', 'absolute'],
  ['measure', 'weight', 'exact', 'absolute'],
  ['column', 'name'],
];

/** Looks at every key, since a record by node id may well have a node called "measure". */
export function isField(value: unknown): value is Field {
  if (!isObject(value)) return typeof value === 'string';
  const fits = (keys: string[]) =>
    keys[0] in value && Object.keys(value).every((key) => keys.includes(key));
  return FIELD_KEYS.some(fits);
}

/** A value as a user's function expects it. */
export function plainValue(column: Column, index: number): unknown {
  const value = valueAt(column, index);
  return column.type === 'date' && typeof value === 'number'
    ? new Date(value)
    : (value ?? undefined);
}

function elementAt(graph: Graph, target: Target, index: number): Element {
  const idOf = (node: number) => plainValue(graph.ids, node);
  const own =
    target === 'nodes'
      ? { id: idOf(index) }
      : { source: idOf(graph.source[index]), target: idOf(graph.target[index]) };
  const attributes = graph[target].map(({ name, column }) => [
    name,
    column && plainValue(column, index),
  ]);
  return { ...own, ...Object.fromEntries(attributes) };
}

function byNode(entries: Iterable<readonly [unknown, unknown]>, graph: Graph, target: Target) {
  if (target !== 'nodes') {
    throw new GraphinkError(
      'values by node id suit nodes. For edges, give an array, a function, or `fromNode`.',
    );
  }
  const find = nodeFinder(graph.ids);
  const values = new Array<unknown>(graph.nodeCount);
  for (const [id, value] of entries) {
    const node = find(id);
    if (node in values) throw new GraphinkError(`the node ${quote(id)} is listed twice.`);
    values[node] = value;
  }
  return values;
}

function isPartition(values: unknown): values is ReadonlySet<unknown>[] {
  return Array.isArray(values) && values.length > 0 && values.every((item) => item instanceof Set);
}

function fromPartition(sets: ReadonlySet<unknown>[], graph: Graph, target: Target): Column {
  const entries = sets.flatMap((set, group) => [...set].map((id) => [id, group] as const));
  const codes = Int32Array.from(byNode(entries, graph, target), (group) => Number(group ?? -1));
  return { type: 'category', codes, levels: [...sets.keys()] };
}

export function toColumn(values: unknown, graph: Graph, target: Target): Column {
  if (typeof values === 'function') {
    const call = (_: unknown, index: number) => values(elementAt(graph, target, index), index);
    return columnFrom(Array.from({ length: countOf(graph, target) }, call));
  }
  if (isPartition(values)) return fromPartition(values, graph, target);
  if (Array.isArray(values) || ArrayBuffer.isView(values)) return columnFrom(values as unknown[]);
  if (values instanceof Map) return columnFrom(byNode(values, graph, target));
  if (Object.prototype.toString.call(values) === '[object Object]') {
    return columnFrom(byNode(Object.entries(values as object), graph, target));
  }
  const given = values instanceof Set ? 'a single set' : quote(values);
  throw new GraphinkError(
    `${given} is not data. Give the name of an attribute or measure, an array,` +
      ' a Map or record by node id, a list of node sets, or a function.',
  );
}

export function toField(value: unknown, graph: Graph, target: Target): Field {
  if (isField(value)) return value;
  return { column: toColumn(value, graph, target), name: isPartition(value) ? 'group' : undefined };
}
