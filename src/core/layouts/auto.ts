import { GraphinkError } from '../errors.js';
import { placeByForce } from './force/place.js';
import { ownCoordinates, readCoordinates } from './given/coordinates.js';
import { placeTheRest } from './given/unplaced.js';
import type { Arranged, LayoutContext, Placement } from './layout.js';
import { boundsOf, isPlaced } from './points.js';

export type AutoLayout = Arranged<'auto'>;

/** The graph's own positions, if most nodes have one and they are not all the same. */
function usablePositions(context: LayoutContext): Float64Array | undefined {
  const coordinates = ownCoordinates(context.graph);
  if (!coordinates) return undefined;
  try {
    const { xy } = readCoordinates(coordinates, context);
    const { nodeCount } = context.graph;
    const { left, right, bottom, top } = boundsOf(xy);
    let placed = 0;
    for (let node = 0; node < nodeCount; node++) placed += Number(isPlaced(xy, node));
    const isSpread = nodeCount === 1 || left < right || bottom < top;
    return isSpread && 2 * placed >= nodeCount ? xy : undefined;
  } catch (error) {
    // "pos" may be a part of speech, and "x" anything.
    if (error instanceof GraphinkError) return undefined;
    throw error;
  }
}

export function placeAutomatically(layout: AutoLayout, context: LayoutContext): Placement {
  const xy = usablePositions(context);
  if (!xy) return placeByForce({ ...layout, kind: 'force' }, context);
  placeTheRest(context.graph, xy);
  return { xy };
}
