import type { Moved } from '../../figure/figure.js';
import { project } from '../../guides/labels/context.js';
import type { Placement } from '../../layouts/layout.js';
import { boundsOf, pointOf } from '../../layouts/points.js';
import { distanceTo, grown } from '../../primitives/box.js';
import type { Box, Fit } from '../scene.js';

/**
 * The fit that `fitOf` gives without the dragged nodes, so that dragging one does not move the
 * others. Only if that would cut one off, it is the fit with them.
 */
export function fitWithDragged(
  placement: Placement,
  moved: Moved | undefined,
  { plot, nodeRadius }: { plot: Box; nodeRadius: number },
  fitOf: (placement: Placement) => Fit,
): Fit {
  const fit = fitOf(placement);
  const room = grown(plot, -nodeRadius);
  const isCut = (_: number, index: number) =>
    moved !== undefined && distanceTo(room, ...project(fit, pointOf(moved.xy, index))) > 0;
  if (!moved?.nodes.some(isCut)) return fit;
  const { left, right, bottom, top } = boundsOf(moved.xy);
  const inView = [...(placement.inView ?? []), left, bottom, right, top];
  return fitOf({ ...placement, inView });
}
