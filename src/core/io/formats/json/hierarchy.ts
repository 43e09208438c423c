/** Trees as d3 takes them. Edges run from parent to child, and each node has its `parent`. */
import { gatherColumn } from '../../../data/column.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { attributesOf, ElementError, link, listOf, rowsOf, type Row } from './elements.js';

/** d3's collapsible trees keep hidden children under the second name. */
const CHILDREN = ['children', '_children'];
const PARENT = /^parent(?:_?id)?$/i;
const NO_PARENT: readonly unknown[] = [undefined, null, '', 'null', '#'];

function treeOf(
  nodes: readonly Row[],
  ids: readonly unknown[],
  parents: readonly unknown[],
  skipped: readonly string[],
): Graph {
  const children = [...nodes.keys()].filter((node) => parents[node] !== undefined);
  const graph = link({
    nodes,
    ids,
    edges: children.map((node) => nodes[node]),
    endOf: (edge, end) => (end === 'source' ? parents : ids)[children[edge]],
  });
  const rows = new Int32Array(nodes.length).fill(-1);
  children.forEach((node, edge) => (rows[node] = graph.source[edge]));
  const parent = { name: 'parent', column: gatherColumn(graph.ids, rows) };
  const attributes = [...attributesOf(nodes, [...skipped, 'parent']), parent];
  return { ...graph, directed: true, nodes: attributes, edges: [] };
}

export function isNested(data: unknown): boolean {
  return isObject(data) && CHILDREN.some((name) => Array.isArray(data[name]));
}

/** Nodes are known by their `id` or `name` if no two share one, or else by their place in the file. */
export function fromNested(roots: readonly unknown[]): Graph {
  const nodes: Row[] = [];
  const parents: number[] = [];
  const waiting = roots.map((root): [unknown, number] => [root, -1]).reverse();
  for (let next; (next = waiting.pop());) {
    const [item, parent] = next;
    const node = isObject(item) ? item : { name: item };
    const index = nodes.push(node) - 1;
    parents.push(parent);
    const children = CHILDREN.flatMap((name) => listOf(name, node[name] ?? []));
    for (const child of children.reverse()) if (child != null) waiting.push([child, index]);
    checkSize(nodes.length + waiting.length, 0, { soFar: true });
  }
  const key = ['id', 'name'].find(
    (name) =>
      nodes.every((node) => node[name] != null && !isObject(node[name])) &&
      new Set(nodes.map((node) => String(node[name]))).size === nodes.length,
  );
  const ids = nodes.map((node, index) => (key ? node[key] : index));
  const parentIds = parents.map((parent) => ids[parent]);
  return treeOf(nodes, ids, parentIds, key === 'id' ? [...CHILDREN, key] : CHILDREN);
}

/** The property in which a flat list of nodes names their parents. A root may lack it. */
export function parentKeyOf(list: readonly unknown[]): string | undefined {
  for (const row of list) {
    const key = isObject(row) && Object.keys(row).find((name) => PARENT.test(name));
    if (key) return key;
  }
  return undefined;
}

export function fromParents(list: readonly unknown[], parentKey: string): Graph {
  checkSize(list.length, 0, { soFar: true });
  const nodes = rowsOf('nodes', list);
  const key = ['id', 'key', 'name'].find((name) => name in nodes[0]) ?? 'id';
  const ids = nodes.map((node) => {
    if (node[key] == null) throw new ElementError(`this node has no "${key}".`, node);
    return node[key];
  });
  const known = new Set(ids.map((id) => (isObject(id) ? id : String(id))));
  const parents = nodes.map(({ [parentKey]: parent }) => {
    const isRoot = NO_PARENT.includes(parent) || parent === 0 || parent === -1;
    return isRoot && (parent == null || !known.has(String(parent))) ? undefined : parent;
  });
  return treeOf(nodes, ids, parents, key === 'name' ? [parentKey] : [parentKey, key]);
}
