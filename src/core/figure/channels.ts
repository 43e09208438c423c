/**
 * Every channel, declared once. After a change, run `node scripts/channels.mjs` for Python's
 * keywords and `node scripts/schema.mjs` for the schema.
 */
import type { Target } from '../data/graph.js';

/**
 * What a channel's values are. The type decides which constants it takes and how data maps.
 * No channel is a plain 'number': that is for evaluating a mapping on its own.
 */
export type ChannelType =
  | 'color'
  | 'size'
  | 'alpha'
  | 'text'
  | 'font'
  | 'style'
  | 'shape'
  | 'pattern'
  | 'dash'
  | 'curve'
  | 'number';

/** The piece of an element that a channel styles. */
export type Part = 'body' | 'contour' | 'label';

/** The rules in style/defaults.ts that give a size, and a range of sizes, to suit the graph. */
export type SizeRule = 'nodeSize' | 'edgeSize';

/** The rules in style/defaults.ts that fill a channel which has no mapping. */
export type DefaultRule =
  | 'fileColor'
  | 'fileSize'
  | 'fileShape'
  | 'nodeNames'
  | 'ink'
  | 'outlineColor'
  | 'outlineSize'
  | 'edgeAlpha';

export interface Channel {
  readonly type: ChannelType;
  /** For the keyword of `gi.draw`. Channels with the same description are listed together. */
  readonly description: string;
  /** By default, the body. */
  readonly part?: Part;
  /** The value of an element about which a mapping says nothing. By default, that of its type. */
  readonly standard?: number | SizeRule;
  /** What fills the channel when it has no mapping. By default, the standard value. */
  readonly default?: DefaultRule;
  /** The channel of the same elements that the default depends on. */
  readonly follows?: 'color' | 'contourColor';
  /** The channel of which the constant "node" asks for a darker shade. */
  readonly shadeOf?: 'color';
  /** What data spans when the user names no range. By default, a range of opacities. */
  readonly range?: readonly [number, number] | SizeRule;
  /** The scale on which quantities map automatically. By default, linear. */
  readonly scale?: 'sqrt';
  readonly legend?: {
    /** The size of the symbols in this channel's legend, where the usual one would not show it. */
    readonly size?: number;
    /** Their least height, as a multiple of their size. */
    readonly headroom?: number;
    /** Its value in other channels' legends, whatever the elements have. */
    readonly elsewhere?: number | string;
  };
  /** False keeps it out of the Style panel. */
  readonly inPanel?: false;
  /** What follows `set_` in Python's setter, if that is not the name with an s. */
  readonly plural?: string;
}

const SHARED = {
  color: {
    type: 'color',
    description: "A colour, in CSS's or matplotlib's spelling.",
    default: 'fileColor',
  },
  size: {
    type: 'size',
    description: "A node's diameter or an edge's width, in CSS pixels.",
    default: 'fileSize',
  },
  alpha: { type: 'alpha', description: 'An opacity, from 0 to 1.' },
  label: { type: 'text', description: "The labels' text, or False for none.", part: 'label' },
  labelColor: { type: 'color', description: 'Their colour.', part: 'label', default: 'ink' },
  labelSize: {
    type: 'size',
    description: 'Their font size.',
    part: 'label',
    range: [9, 20],
    legend: { elsewhere: 12 },
  },
  labelAlpha: { type: 'alpha', description: 'Their opacity.', part: 'label' },
  labelFont: {
    type: 'font',
    description: 'Their font, by its CSS name.',
    part: 'label',
    // Data seldom names fonts.
    inPanel: false,
    plural: 'font_families',
  },
  labelStyle: {
    type: 'style',
    description: 'Their style: "normal", "italic" or "bold".',
    part: 'label',
    inPanel: false,
  },
} as const satisfies Record<string, Channel>;

const NODE_CHANNELS = {
  ...SHARED,
  // With a square root, a node's area follows the data.
  size: { ...SHARED.size, standard: 'nodeSize', range: 'nodeSize', scale: 'sqrt' },
  label: { ...SHARED.label, default: 'nodeNames' },
  labelSize: { ...SHARED.labelSize, standard: 11 },
  shape: {
    type: 'shape',
    description: 'A marker by its name in Bokeh, matplotlib or Cytoscape: "square", "^", "hex"…',
    default: 'fileShape',
    legend: { size: 12, headroom: 1.5 },
  },
  pattern: {
    type: 'pattern',
    description: `One of Bokeh's hatch patterns: "dot", "/", "horizontal_wave"…`,
    legend: { size: 20, elsewhere: 'blank' },
  },
  contourColor: {
    type: 'color',
    description: `The outline's colour, or "node" for a darker shade of the node's own.`,
    part: 'contour',
    default: 'outlineColor',
    follows: 'color',
    shadeOf: 'color',
  },
  contourSize: {
    type: 'size',
    description: "The outline's width.",
    part: 'contour',
    standard: 1,
    default: 'outlineSize',
    follows: 'contourColor',
    range: [0.5, 4],
  },
} as const satisfies Record<string, Channel>;

const EDGE_CHANNELS = {
  ...SHARED,
  size: { ...SHARED.size, standard: 'edgeSize', range: 'edgeSize' },
  alpha: { ...SHARED.alpha, default: 'edgeAlpha', follows: 'color' },
  labelSize: { ...SHARED.labelSize, standard: 10 },
  dash: {
    type: 'dash',
    description: '"solid", "dashed", "dotted", "dashdot", or lengths in line widths, as in "4 2".',
    legend: { size: 1.5, elsewhere: 'solid' },
    plural: 'dashes',
  },
  curve: {
    type: 'curve',
    description:
      "How far an edge's middle bends to its left, as a share of its length, from -1 to 1." +
      ' True is a gentle bend.',
    range: [0, 0.3],
    legend: { size: 1.5, elsewhere: 0 },
  },
} as const satisfies Record<string, Channel>;

/** Legends come in this order. */
export const CHANNELS = { nodes: NODE_CHANNELS, edges: EDGE_CHANNELS } as const;

export type NodeChannel = keyof typeof NODE_CHANNELS;
export type EdgeChannel = keyof typeof EDGE_CHANNELS;
export type ChannelName = NodeChannel | EdgeChannel;

export const TARGETS = ['nodes', 'edges'] as const satisfies readonly Target[];

export function channelNames(target: Target): ChannelName[] {
  return Object.keys(CHANNELS[target]) as ChannelName[];
}

/** A nested mapping may read the other elements, which then get the channel as it is declared. */
export function channelOf(target: Target, channel: ChannelName): Channel {
  const { nodes, edges } = CHANNELS as Record<Target, Record<string, Channel>>;
  return target === 'nodes'
    ? (nodes[channel] ?? edges[channel])
    : (edges[channel] ?? nodes[channel]);
}

export function channelType(target: Target, channel: ChannelName): ChannelType {
  return channelOf(target, channel).type;
}

export function partOf(target: Target, channel: ChannelName): Part {
  return channelOf(target, channel).part ?? 'body';
}

/** The channels that shape and colour the elements themselves, as opposed to their labels. */
export function drawnChannels(target: Target): ChannelName[] {
  return channelNames(target).filter((name) => partOf(target, name) !== 'label');
}

/** The channel as messages name it: `nodeColor`, `edgeLabelSize`. */
export function optionName(target: Target, channel: string): string {
  return `\`${target.slice(0, -1)}${channel[0].toUpperCase()}${channel.slice(1)}\``;
}
