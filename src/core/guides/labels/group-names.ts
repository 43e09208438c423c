import type { Point } from '../../layouts/points.js';
import { textWidth, wrap } from '../../text/metrics.js';
import type { Bracket } from './brackets.js';
import { stacked } from './caption.js';
import { across, collide, lettering, LEVEL, moved, labelBoxBeyond, readable } from './label-box.js';
import type { LabelBox } from './label-box.js';
import type { LabelContext } from './context.js';

/** Pixels from a bracket to its name, and between two names that would else read as one. */
const GAP = 4;
const APART = 7;
/** In ems. A shorter name stays on one line. */
const SHORT = 5.5;
/** The longest line, as a share of the plot's shorter side. */
const LONGEST = 0.27;

/** One way to set all the names of a row. */
interface Setting {
  readonly size: number;
  readonly isStacked: boolean;
  readonly along: (out: Point) => Point;
}

const level = () => LEVEL;
const tangent = (out: Point) => readable(across(out));

/** From the easiest to read to the one that needs the least room between names. */
const SETTINGS: readonly Setting[] = [
  { size: 12, isStacked: false, along: level },
  { size: 12, isStacked: true, along: level },
  { size: 11, isStacked: true, along: level },
  { size: 11, isStacked: false, along: tangent },
  { size: 11, isStacked: true, along: tangent },
  { size: 10, isStacked: true, along: tangent },
  { size: 9, isStacked: true, along: tangent },
  { size: 10, isStacked: true, along: readable },
  { size: 10, isStacked: false, along: readable },
  { size: 9, isStacked: false, along: readable },
];

function nameOf(
  { plot, theme }: LabelContext,
  { group, middle, out }: Bracket,
  setting: Setting,
): LabelBox {
  const { size, isStacked, along } = setting;
  const longest = LONGEST * Math.min(plot.width, plot.height);
  const name = group.name.trim().replace(/\s+/g, ' ');
  const parts = isStacked && textWidth(name, 1) > SHORT ? stacked(name) : [name];
  const lines = parts.flatMap((line) =>
    wrap(line, size, longest, isStacked || along === readable ? 1 : 2),
  );
  const text = lettering(lines, size, theme.ink, true);
  return labelBoxBeyond(text, moved(middle, out, GAP), out, along(out));
}

/** The names that keep clear of all before them. */
function clearOnes(names: readonly LabelBox[], gap: number): LabelBox[] {
  const kept: LabelBox[] = [];
  for (const name of names) {
    if (!kept.some((other) => collide(name, other, gap))) kept.push(name);
  }
  return kept;
}

/**
 * The names of a row of groups, each centred on its bracket, and all set alike. Where no setting
 * has room for all, the last go unnamed until the user zooms in.
 */
export function groupNames(context: LabelContext, brackets: readonly Bracket[]): LabelBox[] {
  let kept: LabelBox[] = [];
  for (const setting of SETTINGS) {
    const names = brackets.map((bracket) => nameOf(context, bracket, setting));
    kept = clearOnes(names, setting.along === readable ? 0 : APART);
    if (kept.length === names.length) break;
  }
  return kept;
}
