import type { Topology } from './graph/graph.js';
import type { MeasureRequest } from './graph/measures/catalogue.js';
import { computeMeasure } from './graph/measures/compute.js';
import { force, type ForceOptions } from './layouts/force/index.js';

/** Work too heavy for a page's main thread, as plain data. `label` describes it to the user. */
export type Task = { readonly label: string; readonly graph: Topology } & (
  | { readonly kind: 'measure'; readonly request: MeasureRequest }
  | { readonly kind: 'force'; readonly options: ForceOptions }
);

export interface TaskResult {
  readonly values: Float64Array;
  readonly note?: string;
}

/** Hears the share done. `partial` gives the result so far, where there is one. */
export type Report = (done: number, partial?: () => TaskResult) => void;

export function runTask(task: Task, report?: Report): TaskResult {
  if (task.kind === 'measure') return computeMeasure(task.graph, task.request, report);
  const values = force(
    task.graph,
    task.options,
    report && ((done, positions) => report(done, () => ({ values: positions() }))),
  );
  return { values };
}
