export interface Timing {
  /** In milliseconds. */
  readonly duration: number;
  /** From the share of the duration that has passed to the share of the way. */
  ease(time: number): number;
}

/** An easing that starts this far in shows the change in its very first frame. */
const HEAD_START = 0.08;

function easeInOut(time: number): number {
  return time * time * (3 - 2 * time);
}

/** Quickest at first, so that the picture keeps up with changes that interrupt each other. */
function easeOut(time: number): number {
  return 1 - ((1 - HEAD_START) * (1 - time)) ** 2;
}

/** By what has changed: the layout, the graph, or which of its rows a filter or facet draws. */
export const TIMINGS = {
  layout: { duration: 500, ease: easeInOut },
  graph: { duration: 500, ease: easeOut },
  rows: { duration: 250, ease: easeOut },
} as const satisfies Record<string, Timing>;
