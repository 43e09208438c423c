import { valueAt, type Column } from '../data/column.js';
import { readAttribute, type Source } from '../mappings/field.js';

/** In a graph of mixed direction, the attribute that says which edges have arrows. */
export function directionColumn(source: Source): Column | undefined {
  const name = source.graph.styling?.edges?.directed;
  return name === undefined ? undefined : readAttribute(source, 'edges', name);
}

/** 1 for each edge that has no direction. */
export function arrowlessEdges(column: Column, count: number): Uint8Array {
  return new Uint8Array(count).map((_, edge) => Number(valueAt(column, edge) === false));
}
