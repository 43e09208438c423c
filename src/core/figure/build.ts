import { oneOf } from '../errors.js';
import { columnFrom } from '../graph/column.js';
import type { Graph, Target } from '../graph/graph.js';
import type { Layout } from '../layouts/index.js';
import { channelNames, type EdgeChannel, type NodeChannel } from '../mappings/channels.js';
import type { Mapping } from '../mappings/kinds.js';
import { FIGURE_VERSION, type Figure, type Options } from './figure.js';

/** A mapping, a constant, the name of an attribute or measure, or values in graph order. */
export type ChannelValue = Mapping | string | number | boolean | ArrayLike<unknown>;

export interface DrawOptions extends Options {
  readonly nodes?: { readonly [Channel in NodeChannel]?: ChannelValue };
  readonly edges?: { readonly [Channel in EdgeChannel]?: ChannelValue };
  readonly layout?: Layout | Layout['kind'];
}

const OPTIONS = [
  'nodes',
  'edges',
  'layout',
  'title',
  'description',
  'arrowSize',
  'legend',
  'tooltip',
  'height',
  'theme',
];

export function toMapping(value: ChannelValue): Mapping {
  if (typeof value === 'string') return { kind: 'auto', field: value };
  if (typeof value !== 'object') return { kind: 'fixed', value };
  return 'kind' in value ? value : { kind: 'auto', field: { column: columnFrom(value) } };
}

function toMappings(target: Target, values: Record<string, ChannelValue | undefined> = {}) {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => {
      const channel = oneOf(`${target.slice(0, -1)} channel`, name, channelNames(target));
      return value === undefined || value === null ? [] : [[channel, toMapping(value)]];
    }),
  );
}

export function makeFigure(graph: Graph, drawOptions: DrawOptions = {}): Figure {
  for (const name of Object.keys(drawOptions)) oneOf('option', name, OPTIONS);
  const { nodes, edges, layout = 'auto', ...options } = drawOptions;
  return {
    version: FIGURE_VERSION,
    graph,
    nodes: toMappings('nodes', nodes),
    edges: toMappings('edges', edges),
    layout: typeof layout === 'string' ? { kind: layout } : layout,
    options,
  };
}
