/** The rules that the table of channels names. */
import { channels, contrast, pack, type Rgba } from '../color/color.js';
import { numberColumn } from '../data/column.js';
import { hasFirstDefaults, type Graph, type Target, type Topology } from '../data/graph.js';
import {
  channelOf,
  type ChannelName,
  type ChannelType,
  type DefaultRule,
  type SizeRule,
} from '../figure/channels.js';
import { constantOutcome, MISSING_COLOR, type Context, type Outcome } from '../mappings/context.js';
import type { Range } from '../mappings/descriptors.js';
import { readAttribute } from '../mappings/field.js';
import { literally } from '../mappings/fixed.js';
import { nodeNames } from '../mappings/names.js';
import { clamp, toHundredths } from '../numbers.js';
import type { Resolved } from '../scene/scene.js';
import type { Theme } from './theme.js';

/** Below this contrast with the page, a node needs a visible outline. */
const FAINT = 1.6;
/** The share of a fill's brightness that its darker shade keeps. */
const SHADE = 0.6;

/** Within limits, and to a hundredth, which hides the last bits in which hosts may differ. */
function tidy(value: number, least: number, most: number): number {
  return toHundredths(clamp(value, least, most));
}

// Defaults depend on the counts and never on the frame, so that every host agrees on them.
function nodeSize({ nodeCount }: Topology): number {
  // Past a few hundred nodes they shrink more slowly, to keep their colours readable.
  return tidy(Math.max(110 / Math.sqrt(nodeCount), 36 / nodeCount ** 0.28), 1, 22);
}

/** From 1 to 3. The edges of a sparse graph are short and seldom cross, so they can be stronger. */
function sparseness({ nodeCount, source }: Topology): number {
  return tidy((3.5 * nodeCount) / (source.length || 1), 1, 3);
}

function edgeSize(graph: Topology): number {
  return tidy((3.6 * sparseness(graph) ** 0.3) / graph.source.length ** 0.22, 0.5, 1.4);
}

function edgeAlpha(graph: Graph): number {
  const most = graph.directed ? 0.75 : 0.6;
  const [strength, fading] = hasFirstDefaults(graph) ? [2.4, 0.3] : [6, 0.35];
  return tidy((strength * sparseness(graph)) / graph.source.length ** fading, 0.1, most);
}

const SIZES: Record<SizeRule, { standard(graph: Topology): number; range(size: number): Range }> = {
  nodeSize: { standard: nodeSize, range: (size) => [0.6 * size, Math.max(10, 2.4 * size)] },
  edgeSize: { standard: edgeSize, range: (size) => [0.6 * size, Math.max(4, 6 * size)] },
};
const STANDARD_OF_TYPE: Partial<Record<ChannelType, number>> = { color: MISSING_COLOR, alpha: 1 };
/** Most weights are small, and would vanish in lines any thinner. */
const THINNEST = 0.55;
const OPACITIES: Range = [0.15, 1];

/** The value of an element about which a mapping says nothing. */
export function standardValue(graph: Graph, target: Target, channel: ChannelName): number {
  const { type, standard = STANDARD_OF_TYPE[type] ?? 0 } = channelOf(target, channel);
  return typeof standard === 'number' ? standard : SIZES[standard].standard(graph);
}

/** The sizes or opacities that data spans when the user names none. */
export function standardRange(graph: Graph, target: Target, channel: ChannelName): Range {
  const { range = OPACITIES } = channelOf(target, channel);
  if (typeof range !== 'string') return range;
  const [least, most] = SIZES[range].range(SIZES[range].standard(graph));
  return [hasFirstDefaults(graph) ? least : Math.max(THINNEST, least), most];
}

function nodeLabels(context: Context): Outcome {
  const { graph, words } = context;
  const first = words.addRun(graph.nodeCount, nodeNames(context).nameOf);
  return { values: new Float64Array(graph.nodeCount).map((_, node) => first + node), guides: [] };
}

/** The file's own colours or sizes where it has them, else `otherwise`. */
function styled(context: Context, channel: 'color' | 'size', otherwise: number): Outcome {
  const attribute = context.graph.styling?.[context.target]?.[channel];
  if (attribute === undefined) return constantOutcome(otherwise);
  const column = readAttribute(context, context.target, attribute);
  if (channel === 'color') return literally(column, { ...context, standard: otherwise });
  // Every program has its own unit of size.
  return context.evaluate({
    kind: 'sequential',
    field: { column: column.type === 'category' ? numberColumn(column.codes) : column },
    outRange: context.range,
    fallback: otherwise,
  });
}

function nodeShapes(context: Context): Outcome {
  const { styling } = context.graph;
  if (styling?.nodes?.shape === undefined) return constantOutcome(context.standard);
  const column = readAttribute(context, 'nodes', styling.nodes.shape);
  return literally(column, context);
}

function outline(fill: Resolved, { background, muted }: Theme): Outcome {
  const known = new Map<Rgba, Rgba>();
  const values = fill.values.map((color) => {
    if (!known.has(color))
      known.set(color, contrast(color, background) < FAINT ? muted : background);
    return known.get(color) ?? background;
  });
  return { values, guides: [] };
}

/** A darker shade of each fill. */
export function shades(fill: Resolved): Float64Array {
  return fill.values.map((color) => {
    const [r, g, b, a] = channels(color);
    return pack(SHADE * r, SHADE * g, SHADE * b, a);
  });
}

interface Default {
  /** `followed` holds the values of the channel that this one `follows`. */
  make(context: Context, theme: Theme, followed: Resolved): Outcome;
}

const STANDARD: Default = { make: ({ standard }) => constantOutcome(standard) };

const DEFAULTS: Record<DefaultRule, Default> = {
  fileColor: {
    make: (context, { node, edge }) =>
      styled(context, 'color', context.target === 'nodes' ? node : edge),
  },
  fileSize: { make: (context) => styled(context, 'size', context.standard) },
  fileShape: { make: nodeShapes },
  nodeNames: { make: nodeLabels },
  ink: { make: (_, { ink }) => constantOutcome(ink) },
  outlineColor: { make: (_, theme, fill) => outline(fill, theme) },
  outlineSize: {
    make({ graph }, _, color) {
      if (color.explicit) return constantOutcome(1.5);
      return constantOutcome(nodeSize(graph) < 4 ? 0 : tidy(nodeSize(graph) / 12, 0.4, 1));
    },
  },
  edgeAlpha: {
    // A colour that the user chose has to be recognisable.
    make: ({ graph }, _, color) =>
      constantOutcome(tidy(edgeAlpha(graph) * (color.explicit ? 1.8 : 1), 0, 1)),
  },
};

export function defaultFor(target: Target, channel: ChannelName): Default {
  const rule = channelOf(target, channel).default;
  return rule ? DEFAULTS[rule] : STANDARD;
}
