/** Parts the components that a change of graph has brought into one another. */
import { polygonHull } from 'd3-polygon';
import { components } from '../../data/components.js';
import type { Topology } from '../../data/graph.js';
import { saturated, unitFor } from '../../magnitude.js';
import { boundsOf, type Bounds, type Point } from '../points.js';
import type { Anchors } from './anchored.js';
import { fitOf } from './compose.js';
import type { Setting } from './free.js';
import { direction } from './geometry.js';

/** Only so many of the largest components are compared, pair by pair. */
const MOST_COMPONENTS = 1000;
/** Pixels between the rims of a component that has moved and those of the others. */
const GAP = 16;
/** A free place is sought in these directions, at distances that grow by this factor. */
const DIRECTIONS = Array.from({ length: 16 }, (_, step) => direction(step / 16));
const GROWTH = 1.2;

/** The convex hull of some nodes. */
interface Hull extends Bounds {
  readonly corners: readonly Point[];
}

interface Component {
  readonly nodes: readonly number[];
  /** Infinity where the user pinned a node; else the nodes that would lose their places. */
  readonly inertia: number;
  /** Of its largest node, in the layout's units. */
  readonly radius: number;
  readonly hull: Hull;
  /** Around the nodes that have kept their places, if any has. */
  readonly former?: Hull;
}

function hullOf(points: [number, number][]): Hull {
  const corners = polygonHull(points) ?? points;
  return { corners, ...boundsOf(Float64Array.from(corners.flat())) };
}

/** Whether one of `a`'s sides has all of `b`, moved by (dx, dy), more than `gap` beyond it. */
function hasSeparatingSide(a: Hull, b: Hull, [dx, dy]: Point, gap: number): boolean {
  return a.corners.some(([x0, y0], index) => {
    const [x1, y1] = a.corners[(index + 1) % a.corners.length];
    const reach = gap * Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    // The corners run clockwise with y up, so the outside is on the left.
    return b.corners.every(
      ([x, y]) => (x1 - x0) * (y + dy - y0) - (y1 - y0) * (x + dx - x0) > reach,
    );
  });
}

/** Whether `b`, moved by (dx, dy), comes within `gap` of `a`. */
function touches(a: Hull, b: Hull, gap: number, [dx, dy]: Point = [0, 0]): boolean {
  if (b.left + dx - a.right > gap || a.left - b.right - dx > gap) return false;
  if (b.bottom + dy - a.top > gap || a.bottom - b.top - dy > gap) return false;
  return !hasSeparatingSide(a, b, [dx, dy], gap) && !hasSeparatingSide(b, a, [-dx, -dy], gap);
}

/** Components that were already in one another, as after a split or a drag, are let be. */
function collide(a: Component, b: Component): boolean {
  const gap = a.radius + b.radius;
  if (!touches(a.hull, b.hull, gap)) return false;
  return !(a.former && b.former && touches(a.former, b.former, gap));
}

/** About the shortest move that takes `moving` clear of all `others`. */
function wayOut(moving: Component, others: readonly Component[], gap: number): Point {
  for (let distance = gap; distance < Infinity; distance *= GROWTH) {
    for (const [x, y] of DIRECTIONS) {
      const move: Point = [distance * x, distance * y];
      const isInTheWay = ({ hull, radius }: Component) =>
        touches(hull, moving.hull, gap + radius + moving.radius, move);
      if (!others.some(isInTheWay)) return move;
    }
  }
  return [0, 0];
}

function membersOf(graph: Topology): number[][] {
  const { count, of } = components(graph);
  const members = Array.from({ length: Math.min(count, MOST_COMPONENTS) }, (): number[] => []);
  of.forEach((component, node) => members.at(component)?.push(node));
  return members;
}

/**
 * Where two components collide, moves the one with fewer kept nodes, as a whole, to the nearest free
 * place. One that holds a pinned node stays. Changes `xy`.
 */
export function disjoin(
  graph: Topology,
  xy: Float64Array,
  { held, kept }: Required<Anchors>,
  { radii, frame }: Pick<Setting, 'radii' | 'frame'>,
): void {
  const unit = unitFor(xy);
  const scaled = xy.map((value) => value / unit);
  const unitsPerPx = fitOf(scaled, frame);
  if (!(unitsPerPx > 0)) return;
  const around = (nodes: readonly number[]) =>
    hullOf(nodes.map((node) => [scaled[2 * node], scaled[2 * node + 1]]));
  const all = membersOf(graph).map((nodes): Component => {
    const old = nodes.filter((node) => held[node]);
    return {
      nodes,
      inertia: old.every((node) => kept[node]) ? old.length : Infinity,
      radius: unitsPerPx * nodes.reduce((most, node) => Math.max(most, radii[node]), 0),
      hull: around(nodes),
      former: old.length > 0 ? around(old) : undefined,
    };
  });

  const settled: Component[] = [];
  const displaced: Component[] = [];
  for (const component of all.sort((a, b) => b.inertia - a.inertia || 0)) {
    const mustMove =
      component.inertia < Infinity && settled.some((other) => collide(other, component));
    (mustMove ? displaced : settled).push(component);
  }
  for (const component of displaced) {
    const move = wayOut(component, settled, GAP * unitsPerPx);
    for (const node of component.nodes) {
      for (const axis of [0, 1]) {
        scaled[2 * node + axis] += move[axis];
        xy[2 * node + axis] = saturated(scaled[2 * node + axis] * unit);
      }
    }
    settled.push({ ...component, hull: around(component.nodes) });
  }
}
