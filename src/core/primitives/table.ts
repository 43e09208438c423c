/** The rows of the two primitives that come by the million: symbols, and the paths between them. */
import type { Column } from '../data/column.js';
import type { Topology } from '../data/graph.js';
import type { EdgeShape } from '../layouts/layout.js';
import type { EdgeStyle, NodeStyle } from '../scene/scene.js';

/**
 * A column is a Series, or a typed array with the same number of entries for each row. Any other
 * property is about the whole table. So `selectRows` needs no list of either.
 */
export interface Table {
  readonly count: number;
  /** The Figure's element behind each row. Absent where each is drawn once, in order. */
  readonly origin?: Uint32Array;
}

export interface Symbols extends Table, NodeStyle {
  /** The Figure's ids, which `origin` indexes. */
  readonly ids: Column;
  /** Centres: x0, y0, x1, y1… */
  readonly xy: Float64Array;
  /** Where a layout clones nodes, which of its places each row has. Else that is its origin. */
  readonly place?: Uint32Array;
  /** 1 for each row that lies on top of the rest. */
  readonly raised?: Uint8Array;
  /** Where edges are bundled, the point in the layout's units at which each row's gather. */
  readonly hub?: Float64Array;
  /** In panels: the pixels from the first panel to each row's, as x0, y0, x1, y1… */
  readonly shift?: Float64Array;
  /** In panels: 0 for each row that is only there for context. */
  readonly belongs?: Uint8Array;
}

/** `source` and `target` are rows of the symbols. */
export interface Paths extends Table, Topology, EdgeStyle {
  /** Absent where paths are straight lines. */
  readonly shape?: EdgeShape;
  /** Set where later rows matter more, and must not be blended with those beneath. */
  readonly isOrdered?: boolean;
  /** How many times their usual size arrows are. */
  readonly arrowScale: number;
  /** Where direction is mixed, 1 for each row that has none. */
  readonly arrowless?: Uint8Array;
}

/** Symbols with the paths that join them: what a transform takes and gives. */
export interface Network {
  readonly nodes: Symbols;
  readonly edges: Paths;
}
