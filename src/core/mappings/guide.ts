/** One row of a legend. `value` is what the channel gives the elements, as in a `Series`. */
export interface GuideEntry {
  readonly label: string;
  readonly value: number;
  /** How many elements the entry stands for. */
  readonly count?: number;
}

export interface Tick extends GuideEntry {
  /** The place along the ramp, from 0 to 1. */
  readonly at: number;
}

export interface Ramp {
  /** The channel's values in equal steps from the low end to the high end. */
  readonly samples: Float64Array;
  /** Round data values, ascending, for the axis of a bar. */
  readonly ticks: readonly Tick[];
  /** Three or four data values that span the range, ascending, for graduated symbols. */
  readonly steps: readonly Tick[];
}

/** What a mapping says about itself. It comes from the scale that did the mapping. */
export interface Guide {
  readonly title: string;
  /** A qualification such as "estimated from 500 nodes". */
  readonly note?: string;
  readonly ramp?: Ramp;
  /** Categories; beside a ramp, the elements that are not on it. */
  readonly entries: readonly GuideEntry[];
  /** The index of an element's entry, for `recount`. Needed where entries may share a value. */
  readonly rowOf?: (element: number) => number;
  /** The nodes' guide, in a guide of edges that take their values from the nodes. */
  readonly lender?: Guide;
}
