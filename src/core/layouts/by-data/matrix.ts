import { flag } from '../../checks.js';
import { oneOf } from '../../errors.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { gapOf, orderNodes, positionsOf, type ByData, type Gapped } from './order.js';

export interface Matrix extends Arranged<'matrix'>, ByData, Gapped {
  /** The axis on which the nodes' positions lie. By default, x. */
  readonly axis?: 'x' | 'y';
  /** Whether the nodes are drawn on the other axis too. By default they are. */
  readonly clone?: boolean;
}

export function placeAsMatrix(layout: Matrix, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const gap = gapOf(layout);
  const isAcross = oneOf('`axis`', layout.axis ?? 'x', ['x', 'y']) === 'x';
  const along = (across: boolean) =>
    positionsOf(groups, (group, _, overall) => {
      const distance = 2 * (overall + gap * group) + 2;
      return across ? [distance, 0] : [0, distance];
    });
  return {
    ...described,
    xy: along(isAcross),
    clones: (flag('clone', layout.clone) ?? true) ? along(!isAcross) : undefined,
    edges: { style: 'matrix' },
    spacing: 2,
  };
}
