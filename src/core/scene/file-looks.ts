/** The shapes and arrows that a file asks for. */
import { categorize, valueAt, type Column } from '../graph/column.js';
import { readAttribute, type Source } from '../mappings/field.js';
import type { Origin } from './drawn.js';

/** The nearest of our shapes to those of yEd and GEXF. Any other is drawn as the default. */
const NEAREST_SHAPES: ReadonlyMap<unknown, string> = new Map(
  Object.entries({
    square:
      'square rectangle roundrectangle rectangle3d parallelogram parallelogram2 trapezoid trapezoid2',
    triangle: 'triangle',
    inverted_triangle: 'triangle2',
    diamond: 'diamond',
    hex: 'hexagon octagon',
    star: 'star5 star6 star8',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((name) => [name, ours] as const)),
);

export function nearestShapes(column: Column, count: number): Column {
  return categorize(count, (node) => NEAREST_SHAPES.get(valueAt(column, node)));
}

/** In a graph of mixed direction, the attribute that says which edges have arrows. */
export function directionColumn(source: Source): Column | undefined {
  const name = source.graph.styling?.edges?.directed;
  return name === undefined ? undefined : readAttribute(source, 'edges', name);
}

/** 1 for each drawn edge that has no direction. */
export function arrowlessEdges(column: Column, count: number, origin?: Origin): Uint8Array {
  return new Uint8Array(count).map((_, edge) =>
    Number(valueAt(column, origin ? origin.edges[edge] : edge) === false),
  );
}
