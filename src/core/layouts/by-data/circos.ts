import { positive, share } from '../../checks.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { gapOf, orderNodes, polar, positionsOf, type ByData, type Gapped } from './order.js';

const USUAL_BUNDLE = 0.85;

export interface Circos extends Arranged<'circos'>, ByData, Gapped {
  /** By default, the radius at which neighbours are 2 apart. */
  readonly radius?: number;
  /** Draws together the edges that join the same two groups: `true`, or from 0 to 1. */
  readonly bundle?: number | boolean;
}

/** The radius of a circle that holds `slots` touching discs of radius 1. */
export function snugRadius(slots: number): number {
  return slots < 2 ? 0 : 1 / Math.sin(Math.PI / slots);
}

function bundleOf({ bundle }: Circos): number {
  return typeof bundle === 'boolean'
    ? Number(bundle) * USUAL_BUNDLE
    : (share('bundle', bundle) ?? 0);
}

export function placeOnCircle(layout: Circos, context: LayoutContext): Placement {
  const { groups, described } = orderNodes(layout, context);
  const gap = gapOf(layout);
  const slots = context.graph.nodeCount + (groups.length > 1 ? gap * groups.length : 0);
  const snug = snugRadius(slots);
  const radius = positive('radius', layout.radius) ?? snug;
  return {
    ...described,
    xy: positionsOf(groups, (group, _, overall) =>
      polar(radius, (2 * Math.PI * (overall + gap * group)) / slots),
    ),
    edges: { style: 'circos', bundle: bundleOf(layout) },
    spacing: snug > 0 ? (2 * radius) / snug : undefined,
  };
}
