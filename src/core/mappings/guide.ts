/** One row of a legend. `value` is what the channel gives the elements, as in a `Series`. */
export interface GuideEntry {
  readonly label: string;
  readonly value: number;
  /** How many elements the entry stands for. */
  readonly count?: number;
  /** Some of the values, for an entry that stands for several. */
  readonly variety?: readonly number[];
}

export interface Tick extends GuideEntry {
  /** The place along the ramp, from 0 to 1. */
  readonly at: number;
  /** Set at an end of the range past which some data lies: above it for 1, below it for -1. */
  readonly clamps?: { readonly side: number; readonly limit: number };
}

export interface Ramp {
  /** The channel's values in equal steps from the low end to the high end. */
  readonly samples: Float64Array;
  /** Round data values, ascending, for the axis of a bar. */
  readonly ticks: readonly Tick[];
  /** Three or four data values that span the range, ascending, for graduated symbols. */
  readonly steps: readonly Tick[];
  /** The number that put an element on the ramp; NaN if it is not on it. */
  readonly datumOf?: (element: number) => number;
  /** An element's place along the ramp, from 0 to 1; NaN if it is not on it. */
  readonly placeOf?: (element: number) => number;
}

/** What a mapping says about itself. It comes from the scale that did the mapping. */
export interface Guide {
  readonly title: string;
  /** The data's own name, whatever the title. It is empty for data that has none. */
  readonly name?: string;
  /** The words for a miniature of the ramp, which then stands in for the bar. */
  readonly icon?: string;
  /** A qualification such as "estimated from 500 nodes". */
  readonly note?: string;
  /** A sentence about the picture, which shows even if the guide has nothing else to say. */
  readonly remark?: string;
  /** Said only to a reader who points at the legend. */
  readonly tooltip?: string;
  readonly ramp?: Ramp;
  /** Categories; beside a ramp, the elements that are not on it. */
  readonly entries: readonly GuideEntry[];
  /** The index of an element's entry, or a negative number. Entries may share a value. */
  readonly rowOf?: (element: number) => number;
  /** The nodes' guide, in a guide of edges that take their values from the nodes. */
  readonly lender?: Guide;
  /** Words for all the edges that took a value from `lender`: "same club". */
  readonly borrowers?: string;
}
