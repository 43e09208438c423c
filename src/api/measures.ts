import { oneOf } from '../core/errors.js';
import { toGraph, type GraphLike } from '../core/io/formats/objects.js';
import type { Target } from '../core/data/graph.js';
import { isMeasure, measureInfo, type MeasureName } from '../core/data/measures/catalogue.js';
import { TARGETS } from '../core/figure/channels.js';
import { numbersOf, readField } from '../core/mappings/field.js';
import { directResolver } from '../core/scene/direct.js';
import { checked } from './descriptor.js';
import type { Warned } from './figure.js';

/** The options of `measureValues`. */
export interface MeasureOptions extends Warned {
  /** By default the nodes, or for `disparity` the edges. Both have `betweenness`. */
  readonly target?: Target;
  /** An edge attribute: a length for `betweenness` and `closeness`, and otherwise a strength. */
  readonly weight?: string;
  /** Never estimate from a sample, however long it takes. */
  readonly exact?: boolean;
}

/** A structural measure of each element, in graph order. An estimate comes with a warning. */
export function measureValues(
  graph: GraphLike,
  name: MeasureName,
  options: MeasureOptions = {},
): Float64Array {
  const given = checked(options, ['target', 'weight', 'exact', 'onWarning']);
  const usual = isMeasure(name) ? measureInfo(name).targets[0] : 'nodes';
  const { target = usual, weight, exact, onWarning = console.warn } = given;
  const source = directResolver().sourceFor(toGraph(graph));
  const data = readField(source, oneOf('target', target, TARGETS), {
    measure: name,
    weight,
    exact,
  });
  if (data.note) onWarning(`${data.name}: ${data.note}`);
  return numbersOf(data);
}
