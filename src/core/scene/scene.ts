import type { Graph, Target } from '../graph/graph.js';
import type { ChannelName, EdgeChannel, NodeChannel } from '../mappings/channels.js';
import type { Guide } from '../mappings/guide.js';
import type { Series } from '../mappings/series.js';
import type { Mark } from './marks.js';
import type { Theme } from './theme.js';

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
export interface Scene extends Frame, Style {
  readonly graph: Graph;
  readonly theme: Theme;
  /** The graph is clipped to this box, whatever the camera. The title and legends lie outside. */
  readonly plot: Box;
  /** Node centres: x0, y0, x1, y1… */
  readonly xy: Float64Array;
  readonly fit: Fit;
  /** How many times their usual size arrows are. */
  readonly arrowScale: number;
  /** The title and the legends. They do not move with the camera. */
  readonly furniture: readonly Mark[];
  /** The graph in one sentence, for screen readers. */
  readonly summary: string;
}
