/** The data of a layout or of facets, from JavaScript values to columns. */
import { within } from '../errors.js';
import type { Graph, Target } from '../data/graph.js';
import { isObject } from '../guards.js';
import type { Layout } from '../layouts/index.js';
import { isKind } from '../mappings/kind-names.js';
import { isField, toField } from './data.js';
import type { Facet } from '../figure/figure.js';

type Targets = Readonly<Record<string, Target>>;

const LAYOUT_DATA: Targets = {
  x: 'nodes',
  y: 'nodes',
  longitude: 'nodes',
  latitude: 'nodes',
  groupBy: 'nodes',
  sortBy: 'nodes',
  start: 'nodes',
  pinned: 'nodes',
  weight: 'edges',
};

/** A field, a mapped axis, or a field for each axis. */
function isReady(value: unknown): boolean {
  if (value === undefined || isField(value)) return true;
  return isObject(value) && (isKind(value.kind) || (isField(value.x) && isField(value.y)));
}

function bindData<T extends object>(descriptor: T, targets: Targets, graph: Graph): T {
  const fields = Object.entries(descriptor)
    .filter(([name, value]) => Object.hasOwn(targets, name) && !isReady(value))
    .map(([name, value]) => [
      name,
      within(`\`${name}\``, () => toField(value, graph, targets[name])),
    ]);
  // What needs no change keeps its identity, and so its link to the mapper that made it.
  return fields.length === 0 ? descriptor : { ...descriptor, ...Object.fromEntries(fields) };
}

export function bindLayout(layout: Layout, graph: Graph): Layout {
  return within('`layout`', () => bindData(layout, LAYOUT_DATA, graph));
}

export function bindFacet(facet: object, graph: Graph): Facet {
  return within('`facet`', () => bindData(facet, { nodes: 'nodes', edges: 'edges' }, graph));
}
