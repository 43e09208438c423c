import { GraphinkError, quote } from '../errors.js';
import { topologyOf } from '../graph/graph.js';
import type { Arranged, LayoutContext, Placement } from './layout.js';

export interface Force extends Arranged<'force'> {
  readonly seed?: number;
}

/** The layout aims at a typical output, whatever the real one, so that every host agrees. */
const FRAME = [800, 560] as const;

export function placeByForce({ seed = 0 }: Force, context: LayoutContext): Placement {
  if (!Number.isSafeInteger(seed)) {
    throw new GraphinkError(`\`seed\` must be a whole number, not ${quote(seed)}.`);
  }
  const options = { seed, radii: context.radii(), frame: FRAME };
  const graph = topologyOf(context.graph);
  return { xy: context.run({ kind: 'force', label: 'Laying out', graph, options }) };
}
