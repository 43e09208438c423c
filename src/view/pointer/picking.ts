import type { Target } from '../../core/data/graph.js';
import { at } from '../../core/mappings/series.js';
import { clamp } from '../../core/numbers.js';
import { middleOf } from '../../core/primitives/box.js';
import { growth, inScene, type Camera, type PixelPoint } from '../../core/primitives/camera.js';
import { maxNodeRadius } from '../../core/primitives/path/sizes.js';
import { reachToward } from '../../core/primitives/symbol/geometry.js';
import { shapeOf } from '../../core/primitives/symbol/glyph.js';
import { edgeRouter } from '../../core/primitives/path/route.js';
import type { Scene } from '../../core/scene/scene.js';
import { pieceCount, pointOn, type Route } from '../../core/primitives/path/spline.js';
import { edgesNear, nodesIn, widened, type Region } from './nearby.js';

export interface Hit {
  readonly target: Target;
  readonly index: number;
}

/** How far, in screen pixels, the pointer may miss. */
const SLACK = 3;
const STEPS_PER_BEND = 10;
/** A chord of a circos is a single bend across the whole picture. */
const LEAST_STEPS = 40;

function flatten(route: Route): number[] {
  if (pieceCount(route) === 0) return route.points;
  const steps = Math.max(LEAST_STEPS, pieceCount(route) * STEPS_PER_BEND);
  return Array.from({ length: steps + 1 }, (_, step) => pointOn(route, step / steps)).flat();
}

/** Gives each edge as a polyline, x0, y0, x1, y1… in scene pixels. */
export function edgeTracer(scene: Scene, zoom: number): (edge: number) => number[] {
  const route = edgeRouter(scene, zoom);
  return (edge) => flatten(route(edge));
}

function distanceToLine({ x, y }: PixelPoint, line: readonly number[]): number {
  let least = Infinity;
  for (let index = 0; index + 3 < line.length; index += 2) {
    const [x0, y0] = [line[index], line[index + 1]];
    const [dx, dy] = [line[index + 2] - x0, line[index + 3] - y0];
    const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
    const t = clamp(along, 0, 1);
    least = Math.min(least, Math.hypot(x0 + t * dx - x, y0 + t * dy - y));
  }
  return least;
}

/** From the point to the edge's ink; not above 0 within it. */
function distanceToRoute(point: PixelPoint, route: Route, halfWidth: number): number {
  const { points, cell, disc } = route;
  if (cell === undefined) return distanceToLine(point, flatten(route)) - (disc ?? halfWidth);
  const [dx, dy] = [point.x - points[0] - cell / 2, point.y - points[1]];
  return Math.max(Math.abs(dx), Math.abs(dy)) - cell / 2;
}

/** How far any node reaches from its centre, in scene pixels. */
function nodeReach(scene: Scene, zoom: number): number {
  return (maxNodeRadius(scene) * growth(zoom)) / zoom;
}

function around({ x, y }: PixelPoint, reach: number): Region {
  return { x, y, halfWidth: reach, halfHeight: reach };
}

function nodeAt(scene: Scene, zoom: number, point: PixelPoint): number | undefined {
  const { nodes } = scene;
  const { xy, raised } = nodes;
  const half = growth(zoom) / zoom / 2;
  // Small nodes are painted over large ones, and later ones over their equals.
  const isAbove = (node: number, other: number) =>
    ((raised && raised[node] - raised[other]) ||
      at(nodes.size, other) - at(nodes.size, node) ||
      node - other) > 0;
  let best: number | undefined;
  let least = SLACK / zoom;
  nodesIn(xy, around(point, nodeReach(scene, zoom) + least), (node) => {
    if (at(nodes.alpha, node) === 0) return false;
    const [dx, dy] = [point.x - xy[2 * node], point.y - xy[2 * node + 1]];
    const { round, slender, outline } = shapeOf(nodes, node);
    // Nobody should have to aim at a thin line.
    const nodeRadius = round || slender ? 1 : reachToward(outline, dx, dy);
    const gap = Math.max(
      0,
      Math.sqrt(dx * dx + dy * dy) - nodeRadius * at(nodes.size, node) * half,
    );
    const winsTie = gap === least && best !== undefined && isAbove(node, best);
    if (gap < least || winsTie) [best, least] = [node, gap];
    return false;
  });
  return best;
}

function edgeAt(scene: Scene, zoom: number, point: PixelPoint): number | undefined {
  const { edges } = scene;
  const routeOf = edgeRouter(scene, zoom);
  const half = growth(zoom) / zoom / 2;
  let best: number | undefined;
  let least = SLACK / zoom;
  edgesNear(scene, zoom, around(point, least), (edge) => {
    if (at(edges.alpha, edge) === 0) return false;
    const gap = distanceToRoute(point, routeOf(edge), at(edges.size, edge) * half);
    if (gap < least) [best, least] = [edge, gap];
    // The topmost edge right under the pointer cannot be bettered.
    return least <= 0;
  });
  return best;
}

/** What lies under a point of the scene, whoever paints it. */
export function pick(scene: Scene, zoom: number, point: PixelPoint): Hit | undefined {
  const node = nodeAt(scene, zoom, point);
  if (node !== undefined) return { target: 'nodes', index: node };
  const edge = edgeAt(scene, zoom, point);
  return edge === undefined ? undefined : { target: 'edges', index: edge };
}

/**
 * All that shows in the plot, with both ends of each edge, in graph order. Undefined as soon as that
 * is more than `most` nodes and edges together.
 */
export function visible(
  scene: Scene,
  camera: Camera,
  most: number,
): Record<Target, Uint32Array> | undefined {
  const { plot } = scene;
  const { source, target } = scene.edges;
  const { zoom } = camera;
  const region = {
    ...inScene(camera, middleOf(plot)),
    halfWidth: plot.width / 2 / zoom,
    halfHeight: plot.height / 2 / zoom,
  };
  const [nodes, edges] = [new Set<number>(), new Set<number>()];
  const isTooMany = () => nodes.size + edges.size > most;
  nodesIn(scene.nodes.xy, widened(region, nodeReach(scene, zoom)), (node) => {
    nodes.add(node);
    return isTooMany();
  });
  if (isTooMany()) return undefined;
  edgesNear(scene, zoom, region, (edge) => {
    edges.add(edge);
    nodes.add(source[edge]).add(target[edge]);
    return isTooMany();
  });
  if (isTooMany()) return undefined;
  return { nodes: Uint32Array.from(nodes).sort(), edges: Uint32Array.from(edges).sort() };
}
