import type { Placement } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import { blockOutlines, bracketRows } from './brackets.js';
import { groupNames } from './group-names.js';
import { matrixOutline, matrixTitles } from './matrix-axes.js';
import { noteBoxes } from './notes.js';
import type { LabelBox } from './label-box.js';
import type { LabelContext } from './context.js';

/** What a placement says about its groups, on screen. */
interface LayoutGuides {
  readonly labelBoxes: readonly LabelBox[];
  readonly brackets: readonly (readonly Point[])[];
  readonly blocks: readonly (readonly Point[])[];
}

/** Whether there is text around the nodes, for which the fit must leave room. */
export function hasLayoutGuides({ labels, notes = [] }: Placement): boolean {
  return labels !== undefined || notes.length > 0;
}

export function layoutGuidesOf(context: LabelContext): LayoutGuides {
  const rows = bracketRows(context);
  const names = rows.flatMap((row) => groupNames(context, row));
  return {
    labelBoxes: [...names, ...matrixTitles(context, names), ...noteBoxes(context)],
    brackets: rows.flat().map(({ line }) => line),
    blocks: [...blockOutlines(context), ...matrixOutline(context)],
  };
}
