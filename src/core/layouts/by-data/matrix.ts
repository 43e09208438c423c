import { flag } from '../../checks.js';
import { oneOf } from '../../errors.js';
import { hasFirstDefaults, type Graph } from '../../data/graph.js';
import { boundsOf } from '../points.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { gapOf, orderNodes, positionsOf, type ByData, type Gapped } from './order.js';

export interface Matrix extends Arranged<'matrix'>, ByData, Gapped {
  /** The axis on which the nodes' positions lie. By default, x. */
  readonly axis?: 'x' | 'y';
  /** Whether the nodes are drawn on the other axis too. By default they are. */
  readonly clone?: boolean;
}

const SPACING = 2;

/** Whether a matrix draws the edges of `graph` as the cells of a heat map. */
export function drawsCells({ edgeStyle = 'matrix' }: Arranged<string>, graph: Graph): boolean {
  return edgeStyle === 'matrix' && !hasFirstDefaults(graph);
}

export function placeAsMatrix(layout: Matrix, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const gap = gapOf(layout);
  const isAcross = oneOf('`axis`', layout.axis ?? 'x', ['x', 'y']) === 'x';
  const along = (across: boolean) =>
    positionsOf(groups, (group, _, overall) => {
      const distance = SPACING * (overall + gap * group + 1);
      return across ? [distance, 0] : [0, distance];
    });
  const xy = along(isAcross);
  const placement: Placement = {
    ...described,
    xy,
    clones: (flag('clone', layout.clone) ?? true) ? along(!isAcross) : undefined,
    edges: { style: 'matrix' },
    spacing: SPACING,
  };
  if (!drawsCells(layout, context.graph) || xy.length === 0) return placement;
  const { right, top } = boundsOf(xy);
  const end = Math.max(right, top) + SPACING / 2;
  return {
    ...placement,
    edges: { style: 'matrix', cells: true },
    titles: { x: 'source', y: 'target' },
    inView: [0, 0, end, end],
  };
}
