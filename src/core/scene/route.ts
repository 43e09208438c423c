import type { Topology } from '../graph/graph.js';
import type { Curve } from '../layouts/curves.js';
import { at, largest } from '../mappings/series.js';
import { growth } from './camera.js';
import { courseFinder, type Courses } from './courses.js';
import { piecesFor, routeAlong, swerving } from './curved.js';
import { discRoute } from './discs.js';
import type { Drawing } from './drawing.js';
import { reachToward } from './glyphs/geometry.js';
import { shapeOf } from './glyphs/glyph.js';
import { loopHeadings, loopRoute, UP } from './loops.js';
import { parallels } from './parallels.js';
import { remember } from './remember.js';
import type { Point } from './spline.js';

export interface Route {
  /**
   * The control polygon of a quadratic B-spline: x0, y0, x1, y1… Two points make a segment. It runs
   * from the source's rim to the target's, or to the base of the arrow.
   */
  readonly points: number[];
  /** A triangle from the last point to this tip, as wide as it is long. */
  readonly arrow?: { readonly x: number; readonly y: number; readonly length: number };
  /** Set for a disc of this radius, in place of a line. Both points are its centre. */
  readonly disc?: number;
}

/** Pixels from the chord to the outermost edge of a bundle, at most. */
const WIDEST_FAN = 36;
/** Pixels between the tops of a node's innermost and outermost loops, at most. */
const DEEPEST_NEST = 36;

/** A scene before it has positions. */
type Styled = Pick<Drawing, 'graph' | 'nodes' | 'edges'>;

const widest = remember((size: Drawing['edges']['size']) => [size.values], largest);

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** 1 for a graph of a few dozen edges, falling to 0.4 for thousands. */
function roominess(graph: Topology): number {
  return clamp(1 - 0.28 * Math.log10(graph.source.length / 40), 0.4, 1);
}

/** From a node's centre to the farthest point of its contour, at the fitted zoom. */
export function rimOf({ nodes }: Pick<Drawing, 'nodes'>, node: number): number {
  return (at(nodes.size, node) * shapeOf(nodes, node).reach + at(nodes.contourSize, node)) / 2;
}

/** How far any node's shape reaches from its centre, at the fitted zoom. */
export const widestRim = remember(
  ({ nodes }: Pick<Drawing, 'nodes'>) => [nodes.size, nodes.shape],
  ({ nodes }) => {
    const count =
      nodes.size.values.length === 1 ? nodes.shape.values.length : nodes.size.values.length;
    let most = 0;
    for (let node = 0; node < count; node++) {
      most = Math.max(most, (at(nodes.size, node) * shapeOf(nodes, node).reach) / 2);
    }
    return most;
  },
);

/** As `rimOf`, in the direction (dx, dy). */
function rimToward({ nodes }: Drawing, node: number, dx: number, dy: number): number {
  const { round, outline } = shapeOf(nodes, node);
  const reach = round ? 1 : reachToward(outline, dx, dy);
  return (at(nodes.size, node) * reach + at(nodes.contourSize, node)) / 2;
}

/** At the fitted zoom, where there is room for all of it; 0 for no arrow. */
export function arrowLength(scene: Drawing, edge: number): number {
  const width = at(scene.edges.size, edge);
  if (!scene.graph.directed || scene.arrowless?.[edge] || width === 0) return 0;
  const wanted = 5.5 * roominess(scene.graph) + 1.4 * width;
  const suitsNode = 2.5 + rimOf(scene, scene.graph.target[edge]);
  return scene.arrowScale * Math.max(2.2 * width, Math.min(wanted, suitsNode));
}

/** How far a loop stands out from its node's rim, at the fitted zoom. */
function loopHeight(scene: Styled, edge: number): number {
  const { graph, edges } = scene;
  const { count, lane } = parallels(graph);
  const width = count[edge] > 1 ? widest(edges.size) : at(edges.size, edge);
  const innermost =
    13 * roominess(graph) ** 1.5 + 0.4 * rimOf(scene, graph.source[edge]) + 2 * width;
  return (
    innermost + lane[edge] * Math.min(6 * roominess(graph) + width, DEEPEST_NEST / count[edge])
  );
}

/** The distance between neighbours in a bundle at their middles, where the chord is `span` long. */
function laneWidth(scene: Styled, count: number, span: number): number {
  if (count === 1) return 0;
  const least = widest(scene.edges.size) + 4 * roominess(scene.graph);
  const wanted = Math.max(least, Math.min(0.13 * span, 16 * roominess(scene.graph)));
  return Math.min(wanted, (2 * clamp(0.35 * span, 10, WIDEST_FAN)) / (count - 1));
}

function findOverhang(scene: Styled): number {
  const { source, target } = scene.graph;
  const { count } = parallels(scene.graph);
  let most = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) {
      most = Math.max(most, rimOf(scene, source[edge]) + loopHeight(scene, edge));
    } else if (count[edge] > 1) {
      most = Math.max(most, (laneWidth(scene, count[edge], Infinity) * (count[edge] - 1)) / 2);
    }
  }
  return most > 0 ? most + widest(scene.edges.size) / 2 : 0;
}

/** How far loops and curves may reach beyond the outermost centres, at the fitted zoom. */
export const edgeOverhang = remember(
  ({ graph, nodes, edges }: Styled) => [
    graph.source,
    nodes.size,
    nodes.shape,
    nodes.contourSize,
    edges.size,
  ],
  findOverhang,
);

/** Moves one end of `points` towards the next point, and no further. `end` is the index of its x. */
function trim(points: number[], end: number, by: number): void {
  const next = end === 0 ? 2 : end - 2;
  const dx = points[next] - points[end];
  const dy = points[next + 1] - points[end + 1];
  const share = by > 0 ? Math.min(1, by / Math.sqrt(dx * dx + dy * dy)) : 0;
  points[end] += dx * share;
  points[end + 1] += dy * share;
}

/** Cuts a line between two centres back to the rims, and makes room for the arrow. */
function between(points: number[], fromRim: number, toRim: number, arrow: number): Route {
  const last = points.length - 2;
  trim(points, 0, fromRim);
  trim(points, last, toRim);
  if (arrow === 0) return { points };
  const [x, y] = points.slice(last);
  const room = Math.hypot(x - points[last - 2], y - points[last - 1]);
  const length = Math.min(arrow, 0.75 * room);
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
  rimAt: (dx: number, dy: number) => number,
): Route {
  const onto = (endX: number, endY: number) => {
    const [dx, dy] = [endX - x, endY - y];
    const stretch = rimAt(dx, dy) / Math.hypot(dx, dy) || 0;
    return [x + dx * stretch, y + dy * stretch];
  };
  const last = points.length - 2;
  const end = onto(arrow?.x ?? points[last], arrow?.y ?? points[last + 1]);
  const moved = [...onto(points[0], points[1]), ...points.slice(2, last), ...end];
  return between(moved, 0, 0, arrow?.length ?? 0);
}

/** Tells, without making its route, whether an edge lies on the line between its nodes' centres. */
export function segmentTest({ graph, edges, courses }: Drawing): (edge: number) => boolean {
  if (courses) return () => false;
  const { source, target } = graph;
  const { count, lane } = parallels(graph);
  return (edge) =>
    source[edge] !== target[edge] &&
    2 * lane[edge] + 1 === count[edge] &&
    at(edges.curve, edge) === 0;
}

/** How far, and which way, its lane and the `curve` channel take an edge's middle aside. */
function swerveOf(scene: Drawing, edge: number, scale: number) {
  const { graph, xy } = scene;
  const { count, lane } = parallels(graph);
  const [from, to] = [graph.source[edge], graph.target[edge]];
  // Lanes are counted across the direction from the lower node to the higher.
  const side = Math.sign(to - from);
  const dx = xy[2 * to] - xy[2 * from];
  const dy = xy[2 * to + 1] - xy[2 * from + 1];
  const span = Math.hypot(dx, dy);
  const across: Point = span > 0 ? [(side * dy) / span, (-side * dx) / span] : [0, 1];
  const lanes = (count[edge] - 1) / 2 - lane[edge];
  const fan = lanes * laneWidth(scene, count[edge], span / scale) * scale;
  return { across, bend: fan + side * at(scene.edges.curve, edge) * span };
}

function lineRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  const { graph, xy } = scene;
  const { count, lane } = parallels(graph);
  const isSegment = segmentTest(scene);
  const scale = growth(zoom) / zoom;

  return (edge) => {
    const from = graph.source[edge];
    const to = graph.target[edge];
    const x = xy[2 * from];
    const y = xy[2 * from + 1];
    const arrow = arrowLength(scene, edge) * scale;
    if (from === to) {
      const height = loopHeight(scene, edge) * scale;
      const splay = (Math.PI / 2) * ((lane[edge] + 0.8) / (count[edge] + 0.6));
      const heading = scene.courses?.style === 'arc' ? UP : loopHeadings(scene)[from];
      const rimAt = (dx: number, dy: number) => rimToward(scene, from, dx, dy) * scale;
      const { round } = shapeOf(scene.nodes, from);
      const rim = rimAt(Math.cos(heading), Math.sin(heading));
      const loop = loopRoute({ x, y, rim, arrow, height, splay, heading });
      return round ? loop : ontoOutline(loop, x, y, rimAt);
    }
    const points = [x, y, xy[2 * to], xy[2 * to + 1]];
    if (!isSegment(edge)) {
      const { across, bend } = swerveOf(scene, edge, scale);
      const [midX, midY] = [(x + points[2]) / 2, (y + points[3]) / 2];
      // A parabola reaches half way to its control point.
      points.splice(2, 0, midX + 2 * bend * across[0], midY + 2 * bend * across[1]);
    }
    const last = points.length - 2;
    const fromRim = rimToward(scene, from, points[2] - x, points[3] - y);
    const toRim = rimToward(
      scene,
      to,
      points[last - 2] - points[last],
      points[last - 1] - points[last + 1],
    );
    return between(points, fromRim * scale, toRim * scale, arrow);
  };
}

/** A loop on a circos is a spike towards the centre. It is opened a little, each by its own amount. */
function opened(scene: Drawing, edge: number, spike: Curve, scale: number): Curve {
  const [[x0, y0], [x1, y1]] = [spike(0), spike(0.5)];
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const width = 0.4 * loopHeight(scene, edge) * scale;
  return swerving(
    spike,
    [-Math.sin(angle), Math.cos(angle)],
    (t) => width * Math.sin(2 * Math.PI * t),
  );
}

function courseRouter(scene: Drawing, courses: Courses, zoom: number): (edge: number) => Route {
  const { graph } = scene;
  const scale = growth(zoom) / zoom;
  const courseOf = courseFinder(scene, courses);
  const asLine = lineRouter(scene, zoom);
  const isChord = courses.style === 'circos' && !courses.hubs;

  return (edge) => {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    let curve = courseOf(edge);
    if (courses.style === 'matrix') {
      return discRoute(graph, edge, curve(0), at(scene.edges.size, edge) * scale);
    }
    if (from !== to) {
      const { across, bend } = swerveOf(scene, edge, scale);
      if (bend !== 0) curve = swerving(curve, across, (t) => 4 * t * (1 - t) * bend);
    } else if (courses.style === 'circos' && graph.nodeCount > 1) {
      curve = opened(scene, edge, curve, scale);
    } else {
      return asLine(edge);
    }
    const pieces = isChord && from !== to ? 1 : piecesFor(curve, zoom) * (courses.hubs ? 2 : 1);
    return routeAlong(curve, pieces, {
      fromRim: (dx, dy) => rimToward(scene, from, dx, dy) * scale,
      toRim: (dx, dy) => rimToward(scene, to, dx, dy) * scale,
      arrow: arrowLength(scene, edge) * scale,
    });
  };
}

/** Routes in the scene's pixels, with sizes that look right once the camera applies `zoom`. */
export function edgeRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  return scene.courses ? courseRouter(scene, scene.courses, zoom) : lineRouter(scene, zoom);
}
