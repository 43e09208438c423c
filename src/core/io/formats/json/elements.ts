import { GraphinkError, quote } from '../../../errors.js';
import { columnFrom } from '../../../data/column.js';
import { nodeFinder } from '../../../data/find.js';
import type { Attribute, Graph } from '../../../data/graph.js';
import { isObject, type Properties } from '../../../guards.js';
import { checkEmptyCells } from '../builder.js';

export type Row = Properties;

/** A mistake in one node or edge. The JSON reader looks `element` up, to name its line. */
export class ElementError extends GraphinkError {
  constructor(
    message: string,
    readonly element: unknown,
  ) {
    super(message);
  }
}

export function listOf(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const message = `the graph's ${quote(name)} must be an array, not ${quote(value)}.`;
  throw new ElementError(message, value);
}

export function rowsOf(name: string, value: unknown): Row[] {
  return Array.from(listOf(name, value), (row) => {
    if (isObject(row)) return row;
    throw new ElementError(`${quote(name)} must hold objects, not ${quote(row)}.`, value);
  });
}

/** The properties of `rows` as columns. A row that is no object has none. */
export function attributesOf(
  rows: readonly unknown[],
  skipped: readonly string[] = [],
): Attribute[] {
  const columns = new Map<string, unknown[]>();
  const names = new Set<string>();
  let cells = 0;
  for (const row of rows) {
    for (const name of isObject(row) ? Object.keys(row) : []) {
      names.add(name);
      cells++;
    }
  }
  checkEmptyCells(names.size * rows.length - cells, names.size, rows.length);
  for (const name of names) {
    if (!skipped.includes(name)) columns.set(name, new Array<unknown>(rows.length));
  }
  rows.forEach((row, index) => {
    if (!isObject(row)) return;
    for (const name of Object.keys(row)) {
      const values = columns.get(name);
      if (values) values[index] = row[name];
    }
  });
  return Array.from(columns, ([name, values]) => ({ name, column: columnFrom(values) }));
}

interface Links {
  readonly nodes: readonly unknown[];
  readonly ids: readonly unknown[];
  readonly edges: readonly unknown[];
  /** An id, or one of `nodes`. */
  endOf(edge: number, end: 'source' | 'target'): unknown;
  /** Whether the ends may count along `nodes`, if they are not all ids. */
  readonly positional?: boolean;
}

function spell(id: unknown): unknown {
  return isObject(id) ? JSON.stringify(id) : id;
}

/** Finds the nodes that each edge joins. */
export function link(links: Links): Pick<Graph, 'nodeCount' | 'ids' | 'source' | 'target'> {
  const { nodes, ids, edges, endOf } = links;
  const byId = new Map<unknown, number>();
  const byTuple = new Map<unknown, number>();
  ids.forEach((id, node) => {
    const known = isObject(id) ? byTuple : byId;
    if (known.has(spell(id))) {
      throw new ElementError(`two nodes have the id ${quote(id)}.`, nodes[node]);
    }
    known.set(spell(id), node);
  });
  const column = columnFrom(ids);

  let byObject: Map<unknown, number> | undefined;
  const exactly = (end: unknown): number | undefined => {
    if (!isObject(end)) return byId.get(end);
    // d3-force replaces each end of a link with the node itself.
    byObject ??= new Map(nodes.map((node, index) => [node, index]));
    const copied = Array.isArray(end) ? undefined : byId.get(end.id ?? end.name ?? end.index);
    return byObject.get(end) ?? copied ?? byTuple.get(spell(end));
  };
  const everyEnd = (test: (end: unknown) => boolean) =>
    edges.every((_, edge) => test(endOf(edge, 'source')) && test(endOf(edge, 'target')));
  const byPosition =
    links.positional &&
    everyEnd((end) => typeof end === 'number' && Object.hasOwn(nodes, end)) &&
    // With numeric ids, an end that is no id is more likely a mistake than a position.
    !ids.some((id) => /^\d+$/.test(String(spell(id))));

  let loosely: ReturnType<typeof nodeFinder> | undefined;
  const indexOf = (edge: number, name: 'source' | 'target'): number => {
    const end = endOf(edge, name);
    if (end == null) {
      const message = `edge ${edge} needs a "source" and a "target", unlike ${quote(edges[edge])}.`;
      throw new ElementError(message, edges[edge]);
    }
    if (byPosition) return Number(end);
    try {
      return exactly(end) ?? (loosely ??= nodeFinder(column))(spell(end));
    } catch (error) {
      if (!(error instanceof GraphinkError)) throw error;
      throw new ElementError(`an edge's ${name}: ${error.message}`, edges[edge]);
    }
  };
  const ends = (name: 'source' | 'target') =>
    new Uint32Array(edges.length).map((_, edge) => indexOf(edge, name));
  return { nodeCount: nodes.length, ids: column, source: ends('source'), target: ends('target') };
}
