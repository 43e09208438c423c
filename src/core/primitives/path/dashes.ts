import { CHOICES, isDashLengths, type DashName } from '../../mappings/choices.js';

/** Strokes and gaps in turn, in line widths. */
const DASHES: Readonly<Record<DashName, readonly number[]>> = {
  solid: [],
  dashed: [5, 3],
  dotted: [1, 2],
  dashdot: [6, 2, 1, 2],
  dotdash: [1, 2, 6, 2],
};

/** Strokes and gaps in pixels; none for a solid line. Below a pixel they would blur together. */
export function dashLengths(dash: string, width: number): number[] {
  const lengths = isDashLengths(dash)
    ? dash.split(' ').map(Number)
    : DASHES[CHOICES.dash.nameOf(dash)];
  return lengths.map((length) => length * Math.max(1, width));
}
