import { GraphinkError } from '../../errors.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { ownCoordinates, readCoordinates } from './coordinates.js';
import type { AxisSource } from './mapped-axis.js';
import { placeAsScatter, type ScatterOptions } from './scatter.js';
import { placeTheRest } from './unplaced.js';

/** Without `y`, `x` holds pairs. Without either, the positions are the graph's own. */
export interface Given extends Arranged<'given'>, ScatterOptions {
  readonly x?: AxisSource;
  readonly y?: AxisSource;
}

export function placeAsGiven(layout: Given, context: LayoutContext): Placement {
  const { graph } = context;
  if (graph.nodeCount === 0) return { xy: new Float64Array() };
  const coordinates = (layout.x ?? layout.y) === undefined ? ownCoordinates(graph) : layout;
  if (!coordinates) {
    throw new GraphinkError(
      'the nodes have no "pos", or "x" and "y". Name two attributes, or use another layout.',
    );
  }
  const scatter = placeAsScatter({ ...layout, x: coordinates.x, y: coordinates.y }, context);
  if (scatter) return scatter;
  const placement = readCoordinates(coordinates, context);
  placeTheRest(graph, placement.xy);
  return placement;
}
