/** A matrix of correlations or similarities, whose diagonal of ones says nothing. */
import { hasFirstDefaults, type Topology } from '../data/graph.js';
import { hasAttribute, readAttribute, type Source } from './field.js';

export const CORRELATION = 'weight';
/** Enough for numbers that were once single precision. */
const TOLERANCE = 1e-6;

/** Whether there are edges, and each node that has any has exactly one loop. */
function hasFullDiagonal({ nodeCount, source, target }: Topology): boolean {
  const loops = new Uint32Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) loops[source[edge]]++;
  }
  const hasOne = (node: number) => loops[node] === 1;
  return source.length > 0 && source.every(hasOne) && target.every(hasOne);
}

/** Every node has a loop of weight 1, and the other weights lie from −1 to 1, some in between. */
export function isCorrelation(source: Source): boolean {
  const { graph } = source;
  if (graph.directed || hasFirstDefaults(graph)) return false;
  // The weights are read last, since reading them makes them a part of the picture.
  if (!hasAttribute(graph, 'edges', CORRELATION) || !hasFullDiagonal(graph)) return false;
  const column = readAttribute(source, 'edges', CORRELATION);
  if (column.type !== 'number') return false;
  const fits = (weight: number, edge: number) =>
    graph.source[edge] === graph.target[edge]
      ? Math.abs(weight - 1) <= TOLERANCE
      : !(Math.abs(weight) > 1 + TOLERANCE);
  return column.values.every(fits) && column.values.some((weight) => Math.abs(weight) % 1 > 0);
}

/** 1 for each edge that is no loop. */
export function offDiagonal({ source, target }: Topology): Uint8Array {
  return new Uint8Array(source.length).map((_, edge) => +(source[edge] !== target[edge]));
}
