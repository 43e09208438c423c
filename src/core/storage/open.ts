/** Opens a Figure that was stored in a file or a notebook. */
import { traitsOf } from '../layouts/catalogue.js';
import type { Layout } from '../layouts/index.js';
import { fromJson } from '../figure/codec.js';
import type { Figure } from '../figure/figure.js';
import { checkVersion } from '../figure/migrate.js';
import { readFigure } from '../figure/read.js';
import { refuse } from '../figure/validators/parts.js';
import { withoutBareNames } from './stored.js';

/** Some tens of seconds. */
const MOST_FORCES = 2e9;

function checkLayoutEffort({ layout, graph, settled }: Figure): void {
  const { effort } = traitsOf(layout);
  if (settled || !effort) return;
  const usual = effort({ kind: layout.kind } as Layout, graph);
  if (effort(layout, graph) <= Math.max(MOST_FORCES, usual)) return;
  refuse('layout', 'would take minutes. Lower its `iterations`, or store its result as `settled`');
}

/** Reads the JSON-only form. Whoever opens it did not choose its layout, which must not run long. */
export function readStoredFigure(json: unknown): Figure {
  checkVersion(json);
  const figure = readFigure(fromJson(json));
  checkLayoutEffort(figure);
  return withoutBareNames(figure);
}
