import type { Unit } from '../data/column.js';
import type { Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import type { Task } from '../tasks.js';
import type { LabelRows } from './label-rows.js';

/** What every layout descriptor has. */
export interface Arranged<Kind extends string> {
  readonly kind: Kind;
  /**
   * The node sizes to leave room for, so that a later restyle moves nothing. `null` is the default
   * size. Left out, it is the Figure's node size.
   */
  readonly sizes?: Mapping | null;
  /** The shape of the edges, in place of the layout's own. */
  readonly edgeStyle?: EdgeShape['style'];
  /** Where an earlier graph had each node, as x0, y0… with NaN for new ones. Forces hold them there. */
  readonly kept?: Float64Array;
}

export interface LayoutContext extends Source {
  /** Each node's radius in pixels. */
  radii(): Float64Array;
  /** Runs heavy work, in a worker where there is one. */
  run(task: Task): Float64Array;
}

/** How edges run between their nodes. Circos, hive and matrix edges refer to the origin. */
export type EdgeShape =
  | { readonly style: 'line' | 'arc' }
  /** `cells` draws squares that fill the rows and columns, in place of discs. */
  | { readonly style: 'matrix'; readonly cells?: boolean }
  /** `bundle`, from 0 to 1, draws together the edges that join the same two groups. */
  | { readonly style: 'circos'; readonly bundle?: number }
  | { readonly style: 'hive'; readonly curves?: boolean };

/** Nodes that a layout keeps together. */
export interface Group {
  readonly name: string;
  /** In the order in which they are placed. */
  readonly nodes: Uint32Array;
}

/** The figure on which the nodes lie, which their labels and their groups' labels follow. */
export type Figuration = 'circos' | 'arc' | 'parallel' | 'hive' | 'matrix';

/** What a position means along one axis of a scatter plot. */
export interface Axis {
  readonly title: string;
  /** Positions are the data, or their logarithms to base 10. Dates are milliseconds. */
  readonly scale: 'linear' | 'log' | 'date';
  /** Set for durations, and for dates in a zone. */
  readonly unit?: Unit;
}

/** Text at a place in the layout's units. `ha` and `va` name its side that lies on `at`. */
export interface Note {
  readonly text: string;
  readonly at: readonly [number, number];
  readonly ha: 'left' | 'center' | 'right';
  readonly va: 'top' | 'center' | 'bottom';
  /** In degrees, counter-clockwise. */
  readonly rotation: number;
}

export interface Placement {
  /** x0, y0, x1, y1… with y up. */
  readonly xy: Float64Array;
  /** A second place for each node, on a cloned axis. */
  readonly clones?: Float64Array;
  /** More points for the frame to hold, such as the corners of a mapper's screen. */
  readonly inView?: readonly number[];
  /** Straight lines by default. */
  readonly edges?: EdgeShape;
  readonly labels?: LabelRows;
  readonly groups?: readonly Group[];
  /** Whether the groups' names are shown. */
  readonly groupLabels?: boolean;
  readonly notes?: readonly Note[];
  /** Set for a scatter plot. */
  readonly axes?: { readonly x: Axis; readonly y: Axis };
  /** The titles of a matrix's axes, which go beyond the labels of its columns and rows. */
  readonly titles?: { readonly x: string; readonly y: string };
  /** Whether the axes may have different scales, so as to fill the frame. */
  readonly stretch?: boolean;
  /** The distance between neighbouring nodes, which nodes of the default size do not exceed. */
  readonly spacing?: number;
  /** Each node's radius in the layout's units, for nodes whose size is not mapped. */
  readonly radii?: Float64Array;
  /** The radius of a matrix's disc of size 1, in the layout's units. Without it, sizes are pixels. */
  readonly discUnit?: number;
}
