import type { Note } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import {
  across,
  collide,
  dot,
  lettering,
  moved,
  labelBoxAt,
  reachOf,
  type LabelBox,
} from './label-box.js';
import { project, type LabelContext } from './context.js';

const SIZE = 12;
/** A note in another's way moves in steps of so many pixels, so many times at most. */
const NUDGE = 2;
const MOST_NUDGES = 40;

const SIDE = { left: 1, top: 1, center: 0, right: -1, bottom: -1 } as const;

/** As in matplotlib, the text is turned first, and the upright box around it is then aligned. */
function anchored({ fit, theme }: LabelContext, { text, at, ha, va, rotation }: Note): LabelBox {
  const words = lettering(text.split(/\r?\n/), SIZE, theme.ink);
  const angle = (rotation * Math.PI) / 180;
  const along: Point = [Math.cos(angle), -Math.sin(angle)];
  const [x, y] = project(fit, at);
  const centre: Point = [
    x + SIDE[ha] * reachOf(words, along, [1, 0]),
    y + SIDE[va] * reachOf(words, along, [0, 1]),
  ];
  return labelBoxAt(words, centre, along);
}

/** The nearest free place above or below the line of text, trying the side away from `other` first. */
function nudged(note: LabelBox, placed: readonly LabelBox[]): LabelBox {
  const inTheWay = (labelBox: LabelBox) => placed.find((other) => collide(labelBox, other));
  const other = inTheWay(note);
  if (!other) return note;
  const side = across(note.along);
  const apart = moved(note.centre, other.centre, -1);
  const away = Math.sign(dot(apart, side)) || 1;
  for (const sign of [away, -away]) {
    for (let step = 1; step <= MOST_NUDGES; step++) {
      const labelBox = labelBoxAt(
        note.text,
        moved(note.centre, side, sign * step * NUDGE),
        note.along,
      );
      if (!inTheWay(labelBox)) return labelBox;
    }
  }
  return note;
}

export function noteBoxes(context: LabelContext): LabelBox[] {
  const placed: LabelBox[] = [];
  for (const note of context.placement.notes ?? []) {
    placed.push(nudged(anchored(context, note), placed));
  }
  return placed;
}
