import type { Graph } from '../data/graph.js';
import type { Layout } from '../layouts/index.js';
import type { EdgeChannel, NodeChannel } from './channels.js';
import type { Constant, Field } from '../mappings/descriptors.js';
import type { Mapping } from '../mappings/kinds.js';
import type { Predicate } from '../mappings/predicate.js';

export const FIGURE_VERSION = 2;

/** Marks that the user dragged (a clone is its node plus the node count), and their x0, y0, x1, y1… in the layout's units. */
export interface Moved {
  readonly nodes: Uint32Array;
  readonly xy: Float64Array;
}

/** A camera that suits a frame of any size: the plot's middle shows (x, y), in the layout's units. */
export interface Viewpoint {
  readonly x: number;
  readonly y: number;
  /** 1 is the fitted zoom. */
  readonly zoom: number;
}

export const LEGEND_SIDES = ['right', 'left', 'top', 'bottom'] as const;
export type LegendSide = (typeof LEGEND_SIDES)[number];

export const HIGHLIGHT_STYLES = ['fill', 'ring'] as const;

/** Elements to pick out on top of the rest, by their indices in graph order or by a predicate. */
export interface Highlight {
  readonly nodes?: readonly number[] | Predicate | { readonly op: string };
  readonly edges?: readonly number[] | Predicate | { readonly op: string };
  /** Two nodes, which stand for the nodes and edges of a shortest path between them. */
  readonly path?: readonly [number, number];
  /** Nodes whose edges are meant. In an undirected graph, either means all their edges. */
  readonly incoming?: readonly number[];
  readonly outgoing?: readonly number[];
  /**
   * A fill makes them red, opaque and a little larger. A ring outlines them, and dims the rest: it
   * is the default where colour is mapped and no `color` is given.
   */
  readonly style?: (typeof HIGHLIGHT_STYLES)[number];
  /** Its row in the legend. */
  readonly label?: string;
  readonly color?: Constant;
  readonly size?: number;
  readonly alpha?: number;
}

/** A callout. It is about `nodes` or `edges`, by their indices in graph order, or about neither. */
export interface Annotation {
  readonly text: string;
  /** Several get an outline. */
  readonly nodes?: readonly number[];
  /** One edge, or those parallel to it. */
  readonly edges?: readonly number[];
  /** The middle of the text, in the layout's units. By default it finds room near its subject. */
  readonly at?: readonly [number, number];
  /** Pixels from the subject to the middle of the text. Dragging the callout sets it. */
  readonly offset?: readonly [number, number];
}

/** Small multiples: a panel for each value of the nodes' data, or else of the edges'. */
export interface Facet {
  readonly nodes?: Field;
  readonly edges?: Field;
  /** How many panels make a row. By default, as many as makes them largest. */
  readonly columns?: number;
}

export interface Options {
  readonly title?: string;
  /** A caption under the picture. */
  readonly description?: string;
  /** How large arrows are, in proportion: 2 by default, and 0 for none. */
  readonly arrowSize?: number;
  /** True, the default, puts legends on the right, or at the bottom of a narrow picture. */
  readonly legend?: boolean | LegendSide;
  /** The attributes that tooltips show. All by default; `false` for no tooltips. */
  readonly tooltip?: readonly string[] | false;
  /** In CSS pixels; 600 by default. */
  readonly height?: number;
  /** "auto", the default, follows the host page; files are then light. */
  readonly theme?: 'auto' | 'light' | 'dark';
  /** Later ones lie over earlier ones. */
  readonly highlights?: readonly Highlight[];
  readonly annotations?: readonly Annotation[];
  readonly facet?: Facet;
}

/** Shows only what passes every test. Measures still go by the whole graph. */
export interface GraphFilter {
  readonly nodes?: Predicate;
  readonly edges?: Predicate;
  /** A test of whichever of the nodes and the edges have its attributes. */
  readonly where?: Predicate;
  /** Fits the mappings' ranges to what is shown. */
  readonly refit?: boolean;
  /** False also hides the nodes that are left with no edge. */
  readonly isolates?: boolean;
  /** Lays out only what is shown. `moved` and `settled` are then that layout's. */
  readonly relayout?: boolean;
}

/** Everything about a picture, as plain data: no code, and no URL to load. */
export interface Figure {
  readonly version: typeof FIGURE_VERSION;
  readonly graph: Graph;
  /** A channel that is left out takes its default. */
  readonly nodes: { readonly [Channel in NodeChannel]?: Mapping };
  readonly edges: { readonly [Channel in EdgeChannel]?: Mapping };
  readonly layout: Layout;
  readonly options: Options;
  readonly filter?: GraphFilter;
  readonly moved?: Moved;
  /**
   * What the layout's Task gave, or had reached when the user stopped it: x0, y0, x1, y1… It stands
   * in for the Task, so a stored picture opens at once and outlasts changes to the algorithm.
   */
  readonly settled?: Float64Array;
  /** Where the picture opens. Left out, it is fitted. */
  readonly camera?: Viewpoint;
}

export const DEFAULT_ARROW_SIZE = 2;
export const DEFAULT_HEIGHT = 600;
/** The width of a picture that has no page to fill. */
export const DEFAULT_WIDTH = 960;
