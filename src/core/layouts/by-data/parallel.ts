import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { orderNodes, positionsOf, type ByData } from './order.js';

export interface Parallel extends Arranged<'parallel'>, ByData {}

export function placeInColumns(layout: Parallel, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const xy = positionsOf(groups, (group, inGroup) => [4 * group, inGroup]);
  return { ...described, xy, stretch: true, spacing: 1 };
}
