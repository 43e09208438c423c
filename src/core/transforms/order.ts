/** Puts heavy edges on top, since rows are painted in order. */
import { indicesUpTo } from '../arrays.js';
import type { Figure } from '../figure/figure.js';
import { namesData, readField, type Source } from '../mappings/field.js';
import type { Paths } from '../primitives/table.js';
import type { EdgeStyle } from '../scene/scene.js';
import type { Selection } from './select.js';

/** With more, the raster sums the edges up, and their order makes no difference. */
const MOST_ORDERED = 50_000;

/** The numbers that the edges' colours stand for, if they do. */
function colorQuantities({ graph, edges: { color } }: Figure, source: Source) {
  const field = color && 'field' in color ? color.field : undefined;
  if (!field || (typeof field === 'string' && !namesData(graph, 'edges', field))) return undefined;
  const { column } = readField(source, 'edges', field);
  return column.type === 'category' ? undefined : column.values;
}

/** What makes one of the Figure's edges heavier than another, from the most telling down. */
export function weightsOf(figure: Figure, source: Source, style: EdgeStyle): Float64Array[] {
  if (figure.graph.source.length > MOST_ORDERED) return [];
  const colors = style.color.values.length > 1 ? colorQuantities(figure, source) : undefined;
  return [style.size.values, style.alpha.values, colors ?? []].filter(
    (values): values is Float64Array => values.length > 1,
  );
}

/** Rows from the lightest to the heaviest, and then those whose edges are `raised`. */
export function byWeight(
  edges: Paths,
  weights: readonly Float64Array[],
  raised?: Uint8Array,
): Selection {
  const keys = raised ? [raised, ...weights] : weights;
  // In single precision, weights that differ only by rounding tie.
  const magnitude = (values: ArrayLike<number>, row: number) =>
    Math.fround(Math.abs(values[edges.origin?.[row] ?? row])) || 0;
  const rows = indicesUpTo(edges.count).sort((one, other) => {
    for (const values of keys) {
      const gap = magnitude(values, one) - magnitude(values, other);
      if (gap) return gap;
    }
    return one - other;
  });
  const endsOf = (ends: Uint32Array) => rows.map((row) => ends[row]);
  return { edges: rows, source: endsOf(edges.source), target: endsOf(edges.target) };
}
