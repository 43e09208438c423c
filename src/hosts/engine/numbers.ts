import type { Target } from '../../core/data/graph.js';
import type { Field } from '../../core/mappings/descriptors.js';
import { numbersBehind, type Numbers } from '../../core/scene/numbers.js';
import type { View } from './view.js';

/** What `to_frame` asks. */
export function numbers(view: View & { target: Target; named: readonly Field[] }): Numbers {
  return numbersBehind(view.memory.resolver, view.figure, view.target, view.named);
}
