/** The routes of plain edges: segments, parabolas and loops. */
import { edgeTraits } from '../../layouts/edge-paths.js';
import { pointOf } from '../../layouts/points.js';
import { at } from '../../mappings/series.js';
import { growth } from '../camera.js';
import type { Drawing } from '../drawing.js';
import { shapeOf } from '../symbol/glyph.js';
import { loopHeadings, loopRoute, UP } from './loops.js';
import { parallels } from './parallels.js';
import { arrowLength, loopHeight, boundaryToward, swerveOf } from './sizes.js';
import type { Route } from './spline.js';

/** An arrow takes at most this share of the last straight stretch. */
export const ARROW_SHARE = 0.75;

/** Moves one end of `points` towards the next point, and no further. `end` is the index of its x. */
function trim(points: number[], end: number, by: number): void {
  const next = end === 0 ? 2 : end - 2;
  const dx = points[next] - points[end];
  const dy = points[next + 1] - points[end + 1];
  const share = by > 0 ? Math.min(1, by / Math.sqrt(dx * dx + dy * dy)) : 0;
  points[end] += dx * share;
  points[end + 1] += dy * share;
}

/** Cuts a line between two centres back to the boundaries, and makes room for the arrow. */
function between(points: number[], fromBoundary: number, toBoundary: number, arrow: number): Route {
  const last = points.length - 2;
  trim(points, 0, fromBoundary);
  trim(points, last, toBoundary);
  if (arrow === 0) return { points };
  const [x, y] = points.slice(last);
  const room = Math.hypot(x - points[last - 2], y - points[last - 1]);
  const length = Math.min(arrow, ARROW_SHARE * room);
  // Between overlapping nodes there is nothing left to point along.
  if (length < arrow / 100) return { points };
  trim(points, last, length);
  return { points, arrow: { x, y, length } };
}

/** Moves the ends of a loop, made for a circle about (x, y), onto the node's real outline. */
function ontoOutline(
  { points, arrow }: Route,
  x: number,
  y: number,
  boundaryAt: (dx: number, dy: number) => number,
): Route {
  const onto = (endX: number, endY: number) => {
    const [dx, dy] = [endX - x, endY - y];
    const stretch = boundaryAt(dx, dy) / Math.hypot(dx, dy) || 0;
    return [x + dx * stretch, y + dy * stretch];
  };
  const last = points.length - 2;
  const end = onto(arrow?.x ?? points[last], arrow?.y ?? points[last + 1]);
  const moved = [...onto(points[0], points[1]), ...points.slice(2, last), ...end];
  return between(moved, 0, 0, arrow?.length ?? 0);
}

/** Tells, without making its route, whether an edge lies on the line between its nodes' centres. */
export function segmentTest({ edges }: Drawing): (edge: number) => boolean {
  if (edges.shape) return () => false;
  const { source, target } = edges;
  const { count, lane } = parallels(edges);
  return (edge) =>
    source[edge] !== target[edge] &&
    2 * lane[edge] + 1 === count[edge] &&
    at(edges.curve, edge) === 0;
}

function loopOf(scene: Drawing, edge: number, scale: number, arrow: number): Route {
  const { count, lane } = parallels(scene.edges);
  const node = scene.edges.source[edge];
  const [x, y] = pointOf(scene.nodes.xy, node);
  const height = loopHeight(scene, edge) * scale;
  const splay = (Math.PI / 2) * ((lane[edge] + 0.8) / (count[edge] + 0.6));
  const heading = edgeTraits(scene.edges.shape).loops === 'up' ? UP : loopHeadings(scene)[node];
  const boundaryAt = (dx: number, dy: number) => boundaryToward(scene, node, dx, dy) * scale;
  const nodeRadius = boundaryAt(Math.cos(heading), Math.sin(heading));
  const loop = loopRoute({ x, y, nodeRadius, arrow, height, splay, heading });
  return shapeOf(scene.nodes, node).round ? loop : ontoOutline(loop, x, y, boundaryAt);
}

export function lineRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  const { edges } = scene;
  const { xy } = scene.nodes;
  const isSegment = segmentTest(scene);
  const scale = growth(zoom) / zoom;

  return (edge) => {
    const from = edges.source[edge];
    const to = edges.target[edge];
    const x = xy[2 * from];
    const y = xy[2 * from + 1];
    const arrow = arrowLength(scene, edge) * scale;
    if (from === to) return loopOf(scene, edge, scale, arrow);
    const points = [x, y, xy[2 * to], xy[2 * to + 1]];
    if (!isSegment(edge)) {
      const { across, bend } = swerveOf(scene, edge, scale);
      const [midX, midY] = [(x + points[2]) / 2, (y + points[3]) / 2];
      // A parabola reaches half way to its control point.
      points.splice(2, 0, midX + 2 * bend * across[0], midY + 2 * bend * across[1]);
    }
    const last = points.length - 2;
    const fromBoundary = boundaryToward(scene, from, points[2] - x, points[3] - y);
    const toBoundary = boundaryToward(
      scene,
      to,
      points[last - 2] - points[last],
      points[last - 1] - points[last + 1],
    );
    return between(points, fromBoundary * scale, toBoundary * scale, arrow);
  };
}
