import Flatbush from 'flatbush';
import type { Target } from '../core/graph/graph.js';
import { at, largest } from '../core/mappings/series.js';
import { growth } from '../core/scene/camera.js';
import { reachToward } from '../core/scene/glyphs/geometry.js';
import { shapeOf } from '../core/scene/glyphs/glyph.js';
import { paintOrder } from '../core/scene/order.js';
import { edgeRouter, widestRim, type Route } from '../core/scene/route.js';
import type { Scene } from '../core/scene/scene.js';
import { pieceCount, pointOn } from '../core/scene/spline.js';
import type { Point } from './moved.js';

export interface Hit {
  readonly target: Target;
  readonly index: number;
}

/** How far, in screen pixels, the pointer may miss. */
const SLACK = 3;
const STEPS_PER_BEND = 10;

function flatten(route: Route): number[] {
  const steps = pieceCount(route) * STEPS_PER_BEND;
  if (steps === 0) return route.points;
  return Array.from({ length: steps + 1 }, (_, step) => pointOn(route, step / steps)).flat();
}

/** Gives each edge as a polyline, x0, y0, x1, y1… in scene pixels. */
export function edgeTracer(scene: Scene, zoom: number): (edge: number) => number[] {
  const route = edgeRouter(scene, zoom);
  return (edge) => flatten(route(edge));
}

function distanceToLine({ x, y }: Point, line: readonly number[]): number {
  let least = Infinity;
  for (let index = 0; index + 3 < line.length; index += 2) {
    const [x0, y0] = [line[index], line[index + 1]];
    const [dx, dy] = [line[index + 2] - x0, line[index + 3] - y0];
    const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.max(0, Math.min(1, along));
    least = Math.min(least, Math.hypot(x0 + t * dx - x, y0 + t * dy - y));
  }
  return least;
}

type Search = (point: Point, reach: number) => number[];

/** An R-tree of the bounding boxes of `count` polylines. */
function indexLines(count: number, lineOf: (index: number) => readonly number[]): Search {
  if (count === 0) return () => [];
  const tree = new Flatbush(count);
  for (let index = 0; index < count; index++) {
    const line = lineOf(index);
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let point = 0; point < line.length; point += 2) {
      left = Math.min(left, line[point]);
      right = Math.max(right, line[point]);
      top = Math.min(top, line[point + 1]);
      bottom = Math.max(bottom, line[point + 1]);
    }
    tree.add(left, top, right, bottom);
  }
  tree.finish();
  return ({ x, y }, reach) => tree.search(x - reach, y - reach, x + reach, y + reach);
}

/** The first of the candidates whose gap is least, if that is within `slack`. */
function nearest(candidates: number[], slack: number, gapTo: (index: number) => number) {
  let best: number | undefined;
  let least = slack;
  for (const candidate of candidates) {
    const gap = gapTo(candidate);
    if (gap < least) [best, least] = [candidate, gap];
  }
  return best;
}

type Finder = (point: Point) => number | undefined;

function nodeFinder(scene: Scene, zoom: number): Finder {
  const { xy, nodes } = scene;
  const order = paintOrder(scene);
  const half = growth(zoom) / zoom / 2;
  const reach = 2 * widestRim(scene) * half + SLACK / zoom;
  const search = indexLines(order.length, (rank) => [xy[2 * order[rank]], xy[2 * order[rank] + 1]]);
  return (point) => {
    const topFirst = search(point, reach)
      .sort((a, b) => b - a)
      .map((rank) => order[rank]);
    return nearest(topFirst, SLACK / zoom, (node) => {
      if (at(nodes.alpha, node) === 0) return Infinity;
      const [dx, dy] = [point.x - xy[2 * node], point.y - xy[2 * node + 1]];
      const { round, slender, outline } = shapeOf(nodes, node);
      // Nobody should have to aim at a thin line.
      const rim = round || slender ? 1 : reachToward(outline, dx, dy);
      return Math.max(0, Math.hypot(dx, dy) - rim * at(nodes.size, node) * half);
    });
  };
}

function edgeFinder(scene: Scene, zoom: number): Finder {
  const { edges } = scene;
  const trace = edgeTracer(scene, zoom);
  const half = growth(zoom) / zoom / 2;
  const reach = largest(edges.size) * half + SLACK / zoom;
  const search = indexLines(scene.graph.source.length, trace);
  return (point) =>
    nearest(search(point, reach), SLACK / zoom, (edge) => {
      if (at(edges.alpha, edge) === 0) return Infinity;
      return distanceToLine(point, trace(edge)) - at(edges.size, edge) * half;
    });
}

/** Finds what lies under a point of the scene, whoever paints it. Indexes are built on first use. */
export class Picker {
  private findNode?: Finder;
  private findEdge?: Finder;

  constructor(
    readonly scene: Scene,
    readonly zoom: number,
  ) {}

  pick(point: Point): Hit | undefined {
    const node = (this.findNode ??= nodeFinder(this.scene, this.zoom))(point);
    if (node !== undefined) return { target: 'nodes', index: node };
    const edge = (this.findEdge ??= edgeFinder(this.scene, this.zoom))(point);
    return edge === undefined ? undefined : { target: 'edges', index: edge };
  }
}
