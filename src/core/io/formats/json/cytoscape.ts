import { columnFrom } from '../../../data/column.js';
import type { Attribute, Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { columnNamed, freeName, withScreenPositions, withStyle } from '../styling.js';
import { attributesOf, ElementError, link, rowsOf, type Row } from './elements.js';

interface Element {
  readonly data: object;
  readonly position?: { readonly x: number; readonly y: number };
}

type Elements =
  readonly Element[] | { readonly nodes?: readonly Element[]; readonly edges?: readonly Element[] };

/** Cytoscape's elements, alone or as `cy.json()` and a .cyjs file hold them. */
export type CytoscapeJson = Elements | { readonly elements: Elements; readonly directed?: boolean };

function hasData(element: unknown): boolean {
  return isObject(element) && isObject(element.data) && !('id' in element);
}

export function isCytoscapeJson(data: Row): boolean {
  if (Array.isArray(data)) return data.length === 0 || hasData(data[0]);
  if (isObject(data.elements)) return true;
  if (data.links || !Array.isArray(data.nodes) || !hasData(data.nodes[0])) return false;
  return !Array.isArray(data.edges) || data.edges.every((edge) => edge?.source === undefined);
}

function dataOf(element: Row): Row {
  if (isObject(element.data)) return element.data;
  throw new ElementError('this element has no "data" object.', element);
}

function split(elements: Row): [nodes: Row[], edges: Row[]] {
  if (!Array.isArray(elements)) {
    return [rowsOf('nodes', elements.nodes ?? []), rowsOf('edges', elements.edges ?? [])];
  }
  const isEdge = (element: Row) =>
    element.group
      ? element.group === 'edges'
      : 'source' in dataOf(element) && 'target' in dataOf(element);
  const all = rowsOf('elements', elements);
  return [all.filter((element) => !isEdge(element)), all.filter(isEdge)];
}

/** An element's data, then its classes and its own style, as "style.width" and so on. */
function attributesFrom(elements: readonly Row[], skipped: readonly string[]): Attribute[] {
  const attributes = attributesOf(elements.map(dataOf), skipped);
  const classes = elements.map(({ classes }) =>
    Array.isArray(classes) && !classes.length ? null : classes || null,
  );
  if (classes.some(Boolean)) {
    attributes.push({ name: freeName(attributes, 'classes'), column: columnFrom(classes) });
  }
  for (const { name, column } of attributesOf(elements.map(({ style, css }) => style ?? css))) {
    attributes.push({ name: freeName(attributes, `style.${name}`), column });
  }
  return attributes;
}

/** A compound node has no position of its own: it goes in the middle of its children. */
function coordinates(
  nodes: readonly Row[],
  parents: readonly number[],
  axis: string,
): Float64Array {
  const values = Float64Array.from(nodes, ({ position }) =>
    isObject(position) && typeof position[axis] === 'number' ? position[axis] : NaN,
  );
  const [sums, counts, waiting] = [0, 0, 0].map(() => new Float64Array(nodes.length));
  for (const parent of parents) if (parent >= 0) waiting[parent]++;
  const ready = [...nodes.keys()].filter((node) => waiting[node] === 0);
  for (const node of ready) {
    if (Number.isNaN(values[node])) values[node] = sums[node] / counts[node];
    const parent = parents[node];
    if (parent < 0) continue;
    if (!Number.isNaN(values[node])) {
      sums[parent] += values[node];
      counts[parent]++;
    }
    if (--waiting[parent] === 0) ready.push(parent);
  }
  return values;
}

export function fromCytoscapeJson(data: Row): Graph {
  const [nodes, edges] = split(isObject(data.elements) ? data.elements : data);
  checkSize(nodes.length, edges.length);
  const ids = nodes.map((node, index) => dataOf(node).id ?? index);
  const graph: Graph = {
    ...link({ nodes, ids, edges, endOf: (edge, end) => dataOf(edges[edge])[end] }),
    directed: data.directed === true,
    nodes: attributesFrom(nodes, ['id']),
    edges: attributesFrom(edges, ['source', 'target']),
  };
  const indexOf = new Map<unknown, number>(ids.map((id, node) => [id, node]));
  const parents = nodes.map((node) => indexOf.get(dataOf(node).parent) ?? -1);
  const [xs, ys] = ['x', 'y'].map((axis) => coordinates(nodes, parents, axis));
  const channels = (attributes: readonly Attribute[], color: string) => ({
    label: 'style.label',
    color: columnNamed(attributes, color) ? color : 'color',
    size: 'style.width',
  });
  return withStyle(withScreenPositions(graph, xs, ys), {
    nodes: channels(graph.nodes, 'style.background-color'),
    edges: channels(graph.edges, 'style.line-color'),
  });
}
