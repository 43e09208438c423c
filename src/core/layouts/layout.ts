import type { Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import type { Task } from '../tasks.js';

/** What every layout descriptor has. */
export interface Arranged<Kind extends string> {
  readonly kind: Kind;
  /**
   * The node sizes to leave room for, so that a later restyle moves nothing. `null` is the default
   * size. Left out, it is the Figure's node size.
   */
  readonly sizes?: Mapping | null;
}

export interface LayoutContext extends Source {
  /** Each node's radius in pixels. */
  radii(): Float64Array;
  /** Runs heavy work, in a worker where there is one. */
  run(task: Task): Float64Array;
}

export interface Placement {
  /** x0, y0, x1, y1… with y up. */
  readonly xy: Float64Array;
  /** More points for the frame to hold, such as the corners of a mapper's screen. */
  readonly inView?: readonly number[];
}
