import type { Graph, Target } from '../data/graph.js';
import type { Placement } from '../layouts/layout.js';
import type { ChannelName, EdgeChannel, NodeChannel } from '../figure/channels.js';
import type { Guide } from '../mappings/guide.js';
import type { Series } from '../mappings/series.js';
import type { EdgePaths } from '../primitives/path/edge-paths.js';
import type { Panel } from '../transforms/facet/copies.js';
import type { Graphic } from '../primitives/graphic.js';
import type { Origin } from '../transforms/origin.js';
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
export interface Scene extends Frame, Style {
  /** As drawn: a node for each graphic, and an edge for each stroke. The channels match it. */
  readonly graph: Graph;
  /** Absent where each of the Figure's elements is drawn once, in order. */
  readonly origin?: Origin;
  /** Where a filter hides nodes, the placement's graphic behind each one that is drawn. */
  readonly marks?: Uint32Array;
  /** 1 for each node that lies on top of the rest. */
  readonly raised?: Uint8Array;
  /** Set where all but the nodes in focus are faded, so that labels may cover them. */
  readonly isFaded?: boolean;
  /** Absent where edges are lines. */
  readonly paths?: EdgePaths;
  /** In a faceted scene, each has a copy of every graphic. `fit` and `placement` are the first's. */
  readonly panels?: readonly Panel[];
  /** In a faceted scene, 0 for each node that is only there for context. */
  readonly belongs?: Uint8Array;
  readonly theme: Theme;
  /** The graph is clipped to this box, whatever the camera. The title and legends lie outside. */
  readonly plot: Box;
  /** Node centres: x0, y0, x1, y1… */
  readonly xy: Float64Array;
  readonly fit: Fit;
  readonly placement: Placement;
  /** How many times their usual size arrows are. */
  readonly arrowScale: number;
  /** Where direction is mixed, 1 for each edge that has none. */
  readonly arrowless?: Uint8Array;
  /** The title and the legends. They do not move with the camera. */
  readonly furniture: readonly Graphic[];
  /** The graph in one sentence, for screen readers. */
  readonly summary: string;
}
