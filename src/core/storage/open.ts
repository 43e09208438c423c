/** Opens a Figure that was stored in a file or a notebook. */
import { effortOf } from '../layouts/forceatlas2/place.js';
import { fromJson } from '../figure/codec.js';
import type { Figure } from '../figure/figure.js';
import { checkVersion } from '../figure/migrate.js';
import { readFigure } from '../figure/read.js';
import { refuse } from '../figure/validators/parts.js';
import { withoutBareNames } from './stored.js';

/** Some tens of seconds. */
const MOST_FORCES = 2e9;

/** Of the layouts, only ForceAtlas2 lets its options decide how long it runs. */
export function checkLayoutEffort({ layout, graph, settled }: Figure): void {
  if (settled || layout.kind !== 'forceatlas2') return;
  const usual = effortOf({ kind: layout.kind }, graph);
  if (effortOf(layout, graph) <= Math.max(MOST_FORCES, usual)) return;
  refuse('layout', 'would take minutes. Lower its `iterations`, or store its result as `settled`');
}

/** Reads the JSON-only form. Whoever opens it did not choose its layout, which must not run long. */
export function readStoredFigure(json: unknown): Figure {
  checkVersion(json);
  const figure = readFigure(fromJson(json));
  checkLayoutEffort(figure);
  return withoutBareNames(figure);
}
