import type { Topology } from './data/graph.js';
import type { MeasureRequest } from './data/measures/catalogue.js';
import { computeMeasure } from './data/measures/compute.js';
import { force, type ForceOptions } from './layouts/force/index.js';
import { forceAtlas2, type ForceAtlas2Options } from './layouts/forceatlas2/index.js';
import { layered, type LayeredOptions } from './layouts/layered/index.js';

/** Work too heavy for a page's main thread, as plain data. `label` describes it to the user. */
export type Task = { readonly label: string; readonly graph: Topology } & (
  | { readonly kind: 'measure'; readonly request: MeasureRequest }
  | { readonly kind: 'force'; readonly options: ForceOptions }
  | { readonly kind: 'forceatlas2'; readonly options: ForceAtlas2Options }
  | { readonly kind: 'layered'; readonly options: LayeredOptions }
);

export interface TaskResult {
  readonly values: Float64Array;
  readonly note?: string;
}

/** Hears the share done. `partial` gives the result so far, where there is one. */
type Report = (done: number, partial?: () => TaskResult) => void;

export function runTask(task: Task, report?: Report): TaskResult {
  if (task.kind === 'measure') return computeMeasure(task.graph, task.request, report);
  if (task.kind === 'layered') return { values: layered(task.graph, task.options, report) };
  const progress =
    report &&
    ((done: number, positions: () => Float64Array) =>
      report(done, () => ({ values: positions() })));
  if (task.kind === 'force') return { values: force(task.graph, task.options, progress) };
  return { values: forceAtlas2(task.graph, task.options, progress) };
}
