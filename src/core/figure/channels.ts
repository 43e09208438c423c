import type { Target } from '../data/graph.js';

/**
 * What a channel's values are. The type decides which constants it takes and how data maps.
 * No channel is a plain 'number': that is for evaluating a mapping on its own.
 */
export type ChannelType =
  'color' | 'size' | 'alpha' | 'text' | 'font' | 'shape' | 'pattern' | 'dash' | 'curve' | 'number';

const SHARED = {
  color: 'color',
  size: 'size',
  alpha: 'alpha',
  label: 'text',
  labelColor: 'color',
  labelSize: 'size',
  labelAlpha: 'alpha',
  labelFont: 'font',
} as const;

export const CHANNELS = {
  nodes: {
    ...SHARED,
    shape: 'shape',
    pattern: 'pattern',
    contourColor: 'color',
    contourSize: 'size',
  },
  edges: { ...SHARED, dash: 'dash', curve: 'curve' },
} as const satisfies Record<Target, Record<string, ChannelType>>;

export type NodeChannel = keyof typeof CHANNELS.nodes;
export type EdgeChannel = keyof typeof CHANNELS.edges;
export type ChannelName = NodeChannel | EdgeChannel;

export const TARGETS = ['nodes', 'edges'] as const satisfies readonly Target[];

export function channelNames(target: Target): ChannelName[] {
  return Object.keys(CHANNELS[target]) as ChannelName[];
}

/** The channels that shape and colour the elements themselves, as opposed to their labels. */
export function drawnChannels(target: Target): ChannelName[] {
  return channelNames(target).filter((name) => !name.startsWith('label'));
}

export function channelType(target: Target, channel: ChannelName): ChannelType {
  return (CHANNELS[target] as Record<ChannelName, ChannelType>)[channel];
}

/** The channel as messages name it: `nodeColor`, `edgeLabelSize`. */
export function optionName(target: Target, channel: string): string {
  return `\`${target.slice(0, -1)}${channel[0].toUpperCase()}${channel.slice(1)}\``;
}
