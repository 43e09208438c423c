/** The fit of a placement that has text around it: axes, names of groups, labels in rows. */
import type { Placement } from '../../layouts/layout.js';
import { boundsInView, boundsOf, placesOf, type Bounds } from '../../layouts/points.js';
import { contains, grown } from '../../primitives/box.js';
import { maxNodeRadius } from '../../primitives/path/sizes.js';
import { layoutGuidesOf, hasLayoutGuides } from '../../guides/labels/layout-guides.js';
import { withinAxes } from '../../guides/labels/axes.js';
import { sampleLabels } from '../../guides/labels/following.js';
import { project, type LabelContext } from '../../guides/labels/context.js';
import type { Box, Fit, Scene } from '../scene.js';
import { spacedNodes } from '../../style/spacing.js';
import { fitTo, marginFor } from './plain.js';

/** Pixels between the outermost ink and the edge of the plot. */
const PADDING = 10;
/** Scales are tried from the largest down, since text that is set another way may need more room. */
const STEP = 0.95;
const MOST_STEPS = 24;
const REFINEMENTS = 4;
/** What a plain panel takes back of the margin that a whole picture has. */
const TIGHTER = 12;

type Subject = Omit<LabelContext, 'fit' | 'nodeRadius'>;

function contextAt(subject: Subject, fit: Fit): LabelContext {
  const nodes = spacedNodes(subject.nodes, subject.placement, fit);
  return { ...subject, fit, nodeRadius: maxNodeRadius({ nodes }) };
}

function cornersOf({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y + height];
}

function boxAround(points: readonly number[]): Box {
  const { left, right, bottom, top } = boundsOf(Float64Array.from(points));
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}

/** The box around the picture and its text. Edges reach `overhang` pixels beyond `bounds`. */
function inkOf(context: LabelContext, { left, right, bottom, top }: Bounds, overhang: number): Box {
  const { labelBoxes, brackets, blocks } = layoutGuidesOf(context);
  const centres = boxAround([
    ...project(context.fit, [left, top]),
    ...project(context.fit, [right, bottom]),
  ]);
  const boxes = [
    grown(centres, Math.max(context.nodeRadius, overhang)),
    ...labelBoxes,
    ...sampleLabels(context),
  ];
  return boxAround([...boxes.flatMap(cornersOf), ...brackets.flat(2), ...blocks.flat(2)]);
}

/** The largest share, up to 1, that `fits`; a small one if none does. */
function largestShare(fits: (share: number) => boolean): number {
  let step = 0;
  while (step < MOST_STEPS && !fits(STEP ** step)) step++;
  let [low, high] = [STEP ** step, STEP ** (step - 1)];
  for (let round = 0; step > 0 && round < REFINEMENTS; round++) {
    const middle = (low + high) / 2;
    [low, high] = fits(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

function fitWithText(subject: Subject, overhang: number): Fit {
  const { placement, plot } = subject;
  const bounds = boundsInView(placement);
  const room = grown(plot, -PADDING);
  const largest = fitTo(placement, plot, 0);
  const shrunk = (across: number, up: number): Fit => ({
    ...largest,
    scaleX: largest.scaleX * across,
    scaleY: largest.scaleY * up,
  });
  const ink = (fit: Fit) => inkOf(contextAt(subject, fit), bounds, overhang);
  const fitsIn = ({ width, height }: Box) => width <= room.width && height <= room.height;

  let fit: Fit;
  if (placement.stretch) {
    const across = largestShare((share) => ink(shrunk(share, 1)).width <= room.width);
    fit = shrunk(
      across,
      largestShare((share) => ink(shrunk(across, share)).height <= room.height),
    );
  } else {
    const both = largestShare((share) => fitsIn(ink(shrunk(share, share))));
    fit = shrunk(both, both);
  }
  const { x, y, width, height } = ink(fit);
  return {
    ...fit,
    offsetX: fit.offsetX + room.x - x + (room.width - width) / 2,
    offsetY: fit.offsetY + room.y - y + (room.height - height) / 2,
  };
}

/** The largest fit that leaves room for the text, and for edges that overhang by so many pixels. */
export function fitAround(subject: Subject, overhang: number): Fit {
  const { placement, plot } = subject;
  if (hasLayoutGuides(placement)) return fitWithText(subject, overhang);
  const margin = marginFor(Math.max(maxNodeRadius(subject), overhang));
  const fit = fitTo(placement, plot, margin);
  return placement.axes ? fitTo(placement, withinAxes(contextAt(subject, fit)), margin) : fit;
}

/** The box to which the layout is fitted. The other panels are shifted copies of the first. */
export function firstPlot([first]: readonly Box[], placement: Placement): Box {
  return hasLayoutGuides(placement) || placement.axes ? first : grown(first, TIGHTER);
}

/** Whether the text around the scene's nodes would still lie in its plot under another fit. */
export function holdsText({ nodes, plot, theme, placement }: Scene, fit: Fit): boolean {
  // The labels of a filtered scene no longer line up with its placement.
  if (nodes.count < placesOf(placement).length / 2 || !hasLayoutGuides(placement)) return true;
  const context = contextAt({ nodes, plot, theme, placement }, fit);
  return contains(plot, inkOf(context, boundsInView(placement), 0));
}
