import type { Placement } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import type { Camera } from '../../primitives/camera.js';
import type { Fit, NodeStyle, Scene } from '../../scene/scene.js';

/** What label placement needs: node positions, the screen transform and the plot's bounds. */
export interface LabelContext extends Pick<Scene, 'plot' | 'theme'> {
  readonly nodes: NodeStyle;
  readonly placement: Placement;
  /** From the layout's units to the screen. */
  readonly fit: Fit;
  /** The radius of the largest node on screen. */
  readonly nodeRadius: number;
}

export function seenBy(fit: Fit, { zoom, panX, panY }: Camera): Fit {
  return {
    scaleX: fit.scaleX * zoom,
    scaleY: fit.scaleY * zoom,
    offsetX: fit.offsetX * zoom + panX,
    offsetY: fit.offsetY * zoom + panY,
  };
}

export function project(fit: Fit, [x, y]: Point): Point {
  return [x * fit.scaleX + fit.offsetX, y * fit.scaleY + fit.offsetY];
}

/** The places of the nodes, and of their clones if they have any. */
export function copiesOf({ xy, clones }: Placement): Float64Array[] {
  return clones ? [xy, clones] : [xy];
}

/** The places of each row of nodes that has labels of its own. */
export function labelledRows(placement: Placement): Float64Array[] {
  return placement.labels?.clones === 'crossing' ? copiesOf(placement) : [placement.xy];
}

/** How many of the first rows may have a label: all but the clones that stand too close. */
export function nameableRows({ placement, nodes }: Scene): number {
  return placement.labels?.clones === 'unnamed' && placement.clones ? nodes.count / 2 : nodes.count;
}
