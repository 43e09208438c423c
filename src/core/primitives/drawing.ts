import type { Target } from '../data/graph.js';
import { drawnChannels, type ChannelName } from '../figure/channels.js';
import { at, wordAt, type Series } from '../mappings/series.js';
import type { Fit } from '../scene/scene.js';
import type { Theme } from '../style/theme.js';
import type { Network } from './table.js';

/** The part of a Scene from which symbols and paths are painted. A worker needs no more. */
export interface Drawing extends Network {
  readonly theme: Theme;
  readonly fit: Fit;
}

/** Paths end at the boundaries of their symbols. */
const BOUNDARY = ['size', 'shape', 'contourSize'] as const;

export function seriesOf(network: Network, target: Target, channel: ChannelName): Series {
  return (network[target] as unknown as Record<ChannelName, Series>)[channel];
}

/** A constant stands for itself: a default that follows a colour is remade with every recolouring. */
function inputOf(series: Series): unknown {
  return series.values.length === 1 ? wordAt(series, 0) || at(series, 0) : series.values;
}

/** What the look of the nodes or of the edges depends on, to compare by identity. */
export function inputsOf(drawing: Drawing, target: Target): unknown[] {
  const { nodes, edges, theme } = drawing;
  const channels = drawnChannels(target).map((name) => inputOf(seriesOf(drawing, target, name)));
  const shared = [nodes.xy, theme.dark, theme.background, ...channels];
  if (target === 'nodes') return [...shared, nodes.raised];
  const { source, directed, shape, arrowScale, arrowless } = edges;
  const boundary = BOUNDARY.map((name) => inputOf(nodes[name]));
  return [...shared, source, edges.target, directed, shape, arrowScale, arrowless, ...boundary];
}
