/** The titles of a matrix's axes, and the line around its cells. */
import { boundsInView, type Point } from '../../layouts/points.js';
import { clearance } from './brackets.js';
import { project, type LabelContext } from './context.js';
import { labelBoxBeyond, lettering, LEVEL, type LabelBox } from './label-box.js';

const SIZE = 12;
/** Pixels between a title and the names of groups. */
const GAP = 4;

/** The bottom left and top right corners of the cells, on screen. */
function cornersOf({ placement, fit }: LabelContext): [Point, Point] {
  const { right, top } = boundsInView(placement);
  const start = (placement.spacing ?? 0) / 2;
  return [project(fit, [start, start]), project(fit, [right, top])];
}

export function matrixOutline(context: LabelContext): Point[][] {
  if (!context.placement.titles) return [];
  const [a, b] = cornersOf(context);
  return [[a, [b[0], a[1]], b, [a[0], b[1]], a]];
}

/** Each lies beyond the labels of its axis, and beyond the groups' `names`. */
export function matrixTitles(context: LabelContext, names: readonly LabelBox[]): LabelBox[] {
  const { placement, fit, theme } = context;
  const { titles } = placement;
  if (!titles) return [];
  const [a, b] = cornersOf(context);
  const [originX, originY] = project(fit, [0, 0]);
  const away = clearance(context);
  const bottom = Math.max(originY + away, ...names.map(({ y, height }) => y + height + GAP));
  const left = Math.min(originX - away, ...names.map(({ x }) => x - GAP));
  const text = (title: string) => lettering([title], SIZE, theme.ink, true);
  return [
    labelBoxBeyond(text(titles.x), [(a[0] + b[0]) / 2, bottom], [0, 1], LEVEL),
    labelBoxBeyond(text(titles.y), [left, (a[1] + b[1]) / 2], [-1, 0], [0, -1]),
  ];
}
