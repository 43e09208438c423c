/** NDEx's CX and CX2: a list of aspects, any of which may come in several fragments. */
import { quote } from '../../../errors.js';
import type { Graph, Target } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { checkEmptyCells } from '../builder.js';
import { withScreenPositions, withStyle } from '../styling.js';
import { parserFor } from '../xml/values.js';
import { attributesOf, ElementError, link, rowsOf, type Row } from './elements.js';

type Aspect = (name: string) => Row[];
type Values = Map<string, unknown>;

const SHORT_NAMES = { n: 'name', r: 'represents', i: 'interaction' };

export function isCx(data: readonly unknown[]): boolean {
  const [first] = data;
  if (!isObject(first)) return false;
  const isAspect = (name: string) => Array.isArray(first[name]) && Object.keys(first).length === 1;
  return 'CXVersion' in first || ['numberVerification', 'metaData', 'nodes'].some(isAspect);
}

/** CX writes every value as text, beside its type. */
function typed(value: unknown, type: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => typed(item, type));
  if (typeof value !== 'string' || typeof type !== 'string') return value;
  const parsed = parserFor(type.replace('list_of_', ''))(value);
  return parsed === undefined ? value : parsed;
}

/** The values of each element, and of the aspect that lists more by the element's id. */
function valuesInCx(aspect: Aspect, target: Target, elements: readonly Row[]): Values[] {
  const values = elements.map((element): Values => {
    const names = Object.entries(SHORT_NAMES).filter(([short]) => short in element);
    return new Map(names.map(([short, name]) => [name, element[short]]));
  });
  const byId = new Map(elements.map((element, at) => [element['@id'], values[at]]));
  for (const row of aspect(target === 'nodes' ? 'nodeAttributes' : 'edgeAttributes')) {
    for (const id of [row.po].flat()) {
      const own = byId.get(id);
      if (!own) throw new ElementError(`none of the ${target} has the id ${quote(id)}.`, row);
      if (typeof row.n !== 'string') throw new ElementError('this attribute has no name.', row);
      own.set(row.n, typed(row.v, row.d));
    }
  }
  return values;
}

/** CX2 declares attributes ahead, each with an optional alias and default. */
function valuesInCx2(aspect: Aspect, target: Target, elements: readonly Row[]): Values[] {
  const names = new Map<unknown, string>();
  const defaults: Values = new Map();
  for (const { [target]: declared } of aspect('attributeDeclarations')) {
    for (const [name, declaration] of Object.entries(isObject(declared) ? declared : {})) {
      if (!isObject(declaration)) continue;
      names.set(declaration.a, name);
      if ('v' in declaration) defaults.set(name, declaration.v);
    }
  }
  checkEmptyCells(defaults.size * elements.length, defaults.size, elements.length);
  return elements.map(({ v }) => {
    const values = new Map(defaults);
    for (const [key, value] of Object.entries(isObject(v) ? v : {})) {
      values.set(names.get(key) ?? key, value);
    }
    return values;
  });
}

export function fromCx(data: readonly unknown[]): Graph {
  const fragments = rowsOf('aspects', data);
  const aspect: Aspect = (name) => fragments.flatMap((part) => rowsOf(name, part[name] ?? []));
  const [nodes, edges] = [aspect('nodes'), aspect('edges')];
  checkSize(nodes.length, edges.length);
  const isCx2 = 'CXVersion' in fragments[0];
  const ids = nodes.map((node) => {
    const id = node['@id'] ?? node.id;
    if (id == null) throw new ElementError('this node has no id.', node);
    return id;
  });
  const attributes = (target: Target, elements: readonly Row[]) => {
    const values = (isCx2 ? valuesInCx2 : valuesInCx)(aspect, target, elements);
    return attributesOf(values.map((own) => Object.fromEntries(own)));
  };
  const graph = {
    ...link({ nodes, ids, edges, endOf: (edge, end) => edges[edge][end[0]] }),
    directed: false,
    nodes: attributes('nodes', nodes),
    edges: attributes('edges', edges),
  };
  const layout = new Map(aspect('cartesianLayout').map((place) => [place.node, place]));
  const [xs, ys] = ['x', 'y'].map((axis) =>
    Float64Array.from(nodes, (node, at) => {
      const value = (layout.get(ids[at]) ?? node)[axis];
      return typeof value === 'number' ? value : NaN;
    }),
  );
  return withStyle(withScreenPositions(graph, xs, ys), { nodes: { label: 'name' }, edges: {} });
}
