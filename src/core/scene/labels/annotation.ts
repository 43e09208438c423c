import type { Placement } from '../../layouts/layout.js';
import type { Point } from '../../layouts/points.js';
import { blockOutlines, bracketRows } from './brackets.js';
import { groupNames } from './group-names.js';
import { notePlates } from './notes.js';
import type { Plate } from './plate.js';
import type { Sheet } from './sheet.js';

/** What a placement says about its groups, on screen. */
interface Annotation {
  readonly plates: readonly Plate[];
  readonly brackets: readonly (readonly Point[])[];
  readonly blocks: readonly (readonly Point[])[];
}

/** Whether there is text around the nodes, for which the fit must leave room. */
export function isAnnotated({ labels, notes = [] }: Placement): boolean {
  return labels !== undefined || notes.length > 0;
}

export function annotationOf(sheet: Sheet): Annotation {
  const rows = bracketRows(sheet);
  return {
    plates: [...rows.flatMap((row) => groupNames(sheet, row)), ...notePlates(sheet)],
    brackets: rows.flat().map(({ line }) => line),
    blocks: blockOutlines(sheet),
  };
}
