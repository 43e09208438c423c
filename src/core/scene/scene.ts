import type { Target } from '../data/graph.js';
import type { Placement } from '../layouts/layout.js';
import type { ChannelName, EdgeChannel, NodeChannel } from '../figure/channels.js';
import type { Guide } from '../mappings/guide.js';
import type { Series } from '../mappings/series.js';
import type { Panel } from '../transforms/facet/copies.js';
import type { Network } from '../primitives/table.js';
import type { Layer } from './layer.js';
import type { Theme } from '../style/theme.js';

export interface Frame {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Frame {
  readonly x: number;
  readonly y: number;
}

/** From the layout's units to the scene's pixels: `x × scaleX + offsetX`, and so for y. */
export interface Fit {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** A channel's values, and how to explain them. */
export interface Resolved extends Series {
  readonly guides: readonly Guide[];
  /** 1 for each of the Figure's elements that took the mapping's fallback. */
  readonly missing?: Uint8Array;
  /** False where the user left the channel to its default. */
  readonly explicit: boolean;
}

export type NodeStyle = Readonly<Record<NodeChannel, Resolved>>;
export type EdgeStyle = Readonly<Record<EdgeChannel, Resolved>>;

export interface Style {
  readonly nodes: NodeStyle;
  readonly edges: EdgeStyle;
}

export interface ChannelGuide {
  readonly target: Target;
  readonly channel: ChannelName;
  readonly guide: Guide;
}

/**
 * What a Figure resolves to, in CSS pixels at the fitted zoom with y down. Painters decide nothing.
 * Parts that a change did not touch keep their identity from one scene to the next.
 */
export interface Scene extends Frame, Network {
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  readonly theme: Theme;
  /** The layout's space is clipped to this box, whatever the camera. */
  readonly plot: Box;
  readonly fit: Fit;
  readonly placement: Placement;
  /** Empty unless the Figure is faceted. `fit` and `placement` are then the first panel's. */
  readonly panels: readonly Panel[];
  /** Whether labels and other guides are placed as in format version 1. */
  readonly hasFirstDefaults: boolean;
  /** The graph in one sentence, for screen readers. */
  readonly summary: string;
}
