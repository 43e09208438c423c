/** The edges of a matrix. */
import type { Topology } from '../../data/graph.js';
import type { Point } from '../../layouts/points.js';
import { remember } from '../../memo.js';
import { parallels } from './parallels.js';
import type { Route } from './spline.js';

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

/** Parallel edges are smaller discs, in a ring within the disc that one alone would have. */
export function discRoute(graph: Topology, edge: number, [x, y]: Point, radius: number): Route {
  const { count, lane } = sharers(graph);
  const sine = Math.sin(Math.PI / count[edge]);
  const disc = count[edge] === 1 ? radius : (radius * sine) / (1 + sine);
  const angle = Math.PI * (0.25 + (2 * lane[edge]) / count[edge]);
  const centre = [x + (radius - disc) * Math.cos(angle), y + (radius - disc) * Math.sin(angle)];
  return { points: [...centre, ...centre], disc };
}
