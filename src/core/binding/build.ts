import { GraphinkError, oneOf, within } from '../errors.js';
import { hasFirstDefaults, type Graph, type Target } from '../data/graph.js';
import { DEFAULT_LAYOUT } from '../layouts/catalogue.js';
import type { Layout, LayoutName } from '../layouts/index.js';
import {
  channelNames,
  channelType,
  optionName,
  type EdgeChannel,
  type NodeChannel,
} from '../figure/channels.js';
import type { Source } from '../mappings/field.js';
import { directResolver } from '../scene/direct.js';
import { bindFilter, type FilterOption } from './bind-filter.js';
import { bind } from './bind.js';
import type { ChannelValue } from './unbound.js';
import { FIGURE_VERSION, type Figure, type Options } from '../figure/figure.js';
import { OPTION_NAMES } from '../figure/read.js';

export interface DrawOptions extends Options {
  /** What drives each channel of the nodes. */
  readonly nodes?: { readonly [Channel in NodeChannel]?: ChannelValue };
  /** What drives each channel of the edges. */
  readonly edges?: { readonly [Channel in EdgeChannel]?: ChannelValue };
  /** A layout, or its name. By default, the graph's own positions, or else `force`. */
  readonly layout?: Layout | LayoutName;
  /** Shows only the nodes and edges that pass. */
  readonly filter?: FilterOption;
}

const OPTIONS = ['nodes', 'edges', 'layout', 'filter', ...OPTION_NAMES];

/** A bare number would label every node with that number, which is never what was meant. */
function checkNodeLabel(graph: Graph, label: unknown): void {
  if (!Number.isInteger(label) || graph.nodeCount < 2 || hasFirstDefaults(graph)) return;
  throw new GraphinkError(
    `\`nodes.label\`: every node would read "${label}". Use top(${label}) to label that many,` +
      ` or fixed(${label}) for the text.`,
  );
}

function toMappings(
  source: Source,
  target: Target,
  values: Record<string, ChannelValue | undefined> = {},
) {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => {
      const channel = oneOf(`${target.slice(0, -1)} channel`, name, channelNames(target));
      if (value === undefined || value === null) return [];
      const binding = { source, target, type: channelType(target, channel) };
      return [[channel, within(optionName(target, channel), () => bind(value, binding))]];
    }),
  );
}

export function makeFigure(graph: Graph, drawOptions: DrawOptions = {}): Figure {
  for (const name of Object.keys(drawOptions)) oneOf('option', name, OPTIONS);
  const { nodes, edges, layout = DEFAULT_LAYOUT, filter, ...options } = drawOptions;
  checkNodeLabel(graph, nodes?.label);
  const source = directResolver().sourceFor(graph);
  return {
    version: FIGURE_VERSION,
    graph,
    nodes: toMappings(source, 'nodes', nodes),
    edges: toMappings(source, 'edges', edges),
    layout: typeof layout === 'string' ? ({ kind: layout } as Layout) : layout,
    options,
    ...(filter && { filter: bindFilter(filter, source) }),
  };
}
