/** The edges of a matrix: square cells, or discs. */
import type { Topology } from '../../data/graph.js';
import type { Point } from '../../layouts/points.js';
import { remember } from '../../memo.js';
import { parallels } from './parallels.js';
import type { Route } from './spline.js';

/** The side, in screen pixels, below which a cell could not be seen. */
export const SMALLEST_CELL = 1;

/** Edges share a cell only if they also run the same way. */
const sharers = remember(
  (graph: Topology) => [graph.source, graph.target],
  (graph) =>
    parallels({
      ...graph,
      nodeCount: 2 * graph.nodeCount,
      target: graph.target.map((node) => node + graph.nodeCount),
    }),
);

/** Parallel edges are smaller squares, in rows within the square that one alone would have. */
export function cellRoute(graph: Topology, edge: number, [x, y]: Point, side: number): Route {
  const { count, lane } = sharers(graph);
  const columns = Math.ceil(Math.sqrt(count[edge]));
  const rows = Math.ceil(count[edge] / columns);
  const cell = side / columns;
  const left = x - side / 2 + cell * (lane[edge] % columns);
  const level = y + cell * (Math.floor(lane[edge] / columns) - (rows - 1) / 2);
  return { points: [left, level, left + cell, level], cell };
}

/** Parallel edges are smaller discs, in a ring within the disc that one alone would have. */
export function discRoute(graph: Topology, edge: number, [x, y]: Point, radius: number): Route {
  const { count, lane } = sharers(graph);
  const sine = Math.sin(Math.PI / count[edge]);
  const disc = count[edge] === 1 ? radius : (radius * sine) / (1 + sine);
  const angle = Math.PI * (0.25 + (2 * lane[edge]) / count[edge]);
  const centre = [x + (radius - disc) * Math.cos(angle), y + (radius - disc) * Math.sin(angle)];
  return { points: [...centre, ...centre], disc };
}
