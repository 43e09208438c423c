import { indicesUpTo } from '../../arrays.js';
import { largest } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import type { Drawing } from '../drawing.js';

const STEPS = 0xffff;

function sortFalling(order: Uint32Array, values: Float64Array): Uint32Array {
  const most = largest({ values });
  if (values.length === 1 || !(most > 0)) return order;
  const bins = new Uint16Array(values.length);
  const next = new Uint32Array(STEPS + 2);
  for (let index = 0; index < values.length; index++) {
    bins[index] = STEPS * (1 - values[index] / most);
    next[bins[index] + 1]++;
  }
  for (let bin = 0; bin < STEPS; bin++) next[bin + 1] += next[bin];
  const sorted = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) {
    sorted[next[bins[order[place]]]++] = order[place];
  }
  return sorted;
}

/**
 * Indices from the largest first key to the smallest, ties going to the next key and then to the
 * lower index. It is a counting sort, so values within 1/65535 of the largest of each other may tie.
 */
export function largestFirst(count: number, ...keys: Float64Array[]): Uint32Array {
  return keys.reduceRight(sortFalling, indicesUpTo(count));
}

/** The nodes from bottom to top: small ones late, so that no large one hides them, and raised ones last. */
export const paintOrder = remember(
  ({ nodes, edges }: Drawing) => [edges.source, nodes.count, nodes.size.values, nodes.raised],
  ({ nodes }) => {
    const depth = Float64Array.from(nodes.raised ?? [0], (flag) => 1 - flag);
    return largestFirst(nodes.count, depth, nodes.size.values);
  },
);
