import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { gapOf, orderNodes, positionsOf, type ByData, type Gapped } from './order.js';

export interface Arc extends Arranged<'arc'>, ByData, Gapped {}

export function placeInRow(layout: Arc, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const gap = gapOf(layout);
  const xy = positionsOf(groups, (group, _, overall) => [2 * (overall + gap * group), 0]);
  return { ...described, xy, edges: { style: 'arc' }, spacing: 2 };
}
