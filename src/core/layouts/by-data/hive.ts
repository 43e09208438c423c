import { finite, flag, nonNegative } from '../../checks.js';
import { GraphinkError, listChoices } from '../../errors.js';
import { placesJoined } from '../curves.js';
import type { Arranged, Group, LayoutContext, Placement } from '../layout.js';
import { orderNodes, polar, positionsOf, type ByData } from './order.js';

export const HIVE_AXES = 3;
export const CLONE_TURN = Math.PI / 6;

export interface Hive extends Arranged<'hive'>, ByData {
  /** The room between the centre and each axis, counted in nodes. By default, 8. */
  readonly innerRadius?: number;
  /** The angle of the first axis, in radians. */
  readonly rotation?: number;
  /** Whether each axis has a twin, so that edges within a group show. By default it has. */
  readonly clone?: boolean;
  /** `false` draws straight edges. */
  readonly curves?: boolean;
}

/** Gives the point that is `steps` nodes out along a group's axis, turned a further `turn`. */
export function hiveAxes(
  groups: readonly Group[],
  options: Pick<Hive, 'innerRadius' | 'rotation'>,
): (group: number, steps: number, turn: number) => [number, number] {
  if (groups.length > HIVE_AXES) {
    throw new GraphinkError(
      `a hive plot takes at most ${HIVE_AXES} groups, but \`groupBy\` gives ${groups.length}:` +
        ` ${listChoices(groups.map(({ name }) => name))}. Use parallel or circos for more.`,
    );
  }
  const innerRadius = nonNegative('innerRadius', options.innerRadius) ?? 8;
  const rotation = finite('rotation', options.rotation) ?? 0;
  return (group, steps, turn) =>
    polar(2 * (innerRadius + steps), (2 * Math.PI * group) / groups.length + rotation + turn);
}

export function placeInHive(layout: Hive, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const pointAt = hiveAxes(groups, layout);
  const turned = (turn: number) =>
    positionsOf(groups, (group, inGroup) => pointAt(group, inGroup, turn));
  return {
    ...described,
    xy: turned(0),
    clones: (flag('clone', layout.clone) ?? true) ? turned(CLONE_TURN) : undefined,
    edges: { style: 'hive', curves: flag('curves', layout.curves) ?? true },
    spacing: 2,
  };
}

/** A hive's edge runs from one axis to another, whichever layout lent it the positions. */
export function warnOfLostEdges(placement: Placement, { graph, warn }: LayoutContext): void {
  if (!warn || placement.edges?.style !== 'hive' || placement.clones) return;
  // While a layout is only being checked, zeros stand in for the result of its Task.
  if (graph.nodeCount > 1 && placement.xy.every((value) => value === 0)) return;
  const isLost = (from: number, edge: number) => !placesJoined(placement, from, graph.target[edge]);
  if (!graph.source.some(isLost)) return;
  warn('hive edges with both ends on one axis are not drawn, unless the axes have clones.');
}
