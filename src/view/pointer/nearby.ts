/** Which nodes and edges may touch a part of the scene. Nothing here makes an object per element. */
import { edgeTraits, isPointMark } from '../../core/layouts/edge-paths.js';
import type { EdgeShape } from '../../core/layouts/layout.js';
import { at, largest } from '../../core/mappings/series.js';
import { remember } from '../../core/memo.js';
import { growth } from '../../core/primitives/camera.js';
import { pathFinder } from '../../core/primitives/path/edge-paths.js';
import { segmentTest } from '../../core/primitives/path/lines.js';
import { edgeOverhang, maxNodeRadius } from '../../core/primitives/path/sizes.js';
import type { Scene } from '../../core/scene/scene.js';

/** A box in the scene's pixels, by its centre and half its sides. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** Hears of one element, and returns true to end the search. */
type Visitor = (index: number) => boolean;

const NODES_PER_CELL = 16;

const widest = remember((size: Scene['edges']['size']) => [size.values], largest);

/** Gives the cell, of `cells`, for a coordinate along one axis of `xy`. */
function cellFinder(xy: Float64Array, axis: 0 | 1, cells: number): (value: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (let index = axis; index < xy.length; index += 2) {
    if (xy[index] < least) least = xy[index];
    if (xy[index] > most) most = xy[index];
  }
  const scale = most > least ? cells / (most - least) : 0;
  return (value) => Math.max(0, Math.min(cells - 1, (value - least) * scale)) | 0;
}

/** The nodes sorted into a square grid: four bytes each, and far quicker to build than a tree. */
function buildGrid(xy: Float64Array) {
  const count = xy.length / 2;
  const side = Math.ceil(Math.sqrt((count + 1) / NODES_PER_CELL));
  const [columnOf, rowOf] = [cellFinder(xy, 0, side), cellFinder(xy, 1, side)];
  const cellOf = (node: number) => rowOf(xy[2 * node + 1]) * side + columnOf(xy[2 * node]);
  const starts = new Uint32Array(side * side + 1);
  for (let node = 0; node < count; node++) starts[cellOf(node)]++;
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const nodes = new Uint32Array(count);
  for (let node = 0; node < count; node++) nodes[--starts[cellOf(node)]] = node;
  return { side, columnOf, rowOf, starts, nodes };
}

const gridOf = remember((xy: Float64Array) => [xy], buildGrid);

/** Visits the nodes whose centres lie in the region. */
export function nodesIn(xy: Float64Array, region: Region, visit: Visitor): void {
  const { x, y, halfWidth, halfHeight } = region;
  const { side, columnOf, rowOf, starts, nodes } = gridOf(xy);
  const [left, right] = [columnOf(x - halfWidth), columnOf(x + halfWidth)];
  for (let row = rowOf(y - halfHeight); row <= rowOf(y + halfHeight); row++) {
    for (let place = starts[row * side + left]; place < starts[row * side + right + 1]; place++) {
      const node = nodes[place];
      const isInside =
        Math.abs(xy[2 * node] - x) <= halfWidth && Math.abs(xy[2 * node + 1] - y) <= halfHeight;
      if (isInside && visit(node)) return;
    }
  }
}

export function widened(region: Region, by: number): Region {
  return { ...region, halfWidth: region.halfWidth + by, halfHeight: region.halfHeight + by };
}

/** For each node, a bit for each side of the region, diagonals too, that it lies beyond. */
function sidesOf(xy: Float64Array, { x, y, halfWidth, halfHeight }: Region): Uint8Array {
  const sides = new Uint8Array(xy.length / 2);
  const diagonal = halfWidth + halfHeight;
  const beyond = (offset: number, half: number) => +(offset > half) | (+(offset < -half) << 1);
  for (let node = 0; node < sides.length; node++) {
    const dx = xy[2 * node] - x;
    const dy = xy[2 * node + 1] - y;
    sides[node] =
      beyond(dx, halfWidth) |
      (beyond(dy, halfHeight) << 2) |
      (beyond(dx + dy, diagonal) << 4) |
      (beyond(dx - dy, diagonal) << 6);
  }
  return sides;
}

const FULL_TURN = 254;
const TOO_CLOSE = 255;
/** Bearings are taken of nodes this many of the region's radii away, or more. */
const DISTANT = 4;

const steepest = remember(
  (curve: Scene['edges']['curve']) => [curve.values],
  ({ values }) => values.reduce((most, bend) => Math.max(most, Math.abs(bend)), 0),
);

/** For each node, the direction in which it lies from the region, in 254ths of a turn. */
function bearingsOf(xy: Float64Array, { x, y, halfWidth, halfHeight }: Region): Uint8Array {
  const bearings = new Uint8Array(xy.length / 2);
  const close = DISTANT ** 2 * (halfWidth ** 2 + halfHeight ** 2);
  for (let node = 0; node < bearings.length; node++) {
    const dx = xy[2 * node] - x;
    const dy = xy[2 * node + 1] - y;
    const turns = Math.atan2(dy, dx) / (2 * Math.PI) + 0.5;
    bearings[node] = dx * dx + dy * dy < close ? TOO_CLOSE : turns * FULL_TURN;
  }
  return bearings;
}

/** Rules out most edges from a byte for each end, which stays in the cache where positions do not. */
function missTest(
  { nodes: { xy }, edges }: Scene,
  region: Region,
): (from: number, to: number) => boolean {
  const curve = steepest(edges.curve);
  if (curve === 0) {
    const sides = sidesOf(xy, region);
    return (from, to) => (sides[from] & sides[to]) !== 0;
  }
  // From any point of a parabola, its ends are at least as far apart as they look from its top.
  const angle = 2 * Math.atan(0.5 / curve) - 2 * Math.asin(1 / DISTANT);
  const least = Math.floor((FULL_TURN * angle) / (2 * Math.PI)) - 1;
  const bearings = bearingsOf(xy, region);
  return (from, to) => {
    if (bearings[from] === TOO_CLOSE || bearings[to] === TOO_CLOSE) return false;
    const apart = Math.abs(bearings[from] - bearings[to]);
    return apart < least || FULL_TURN - apart < least;
  };
}

/** The height of a parabola at `t` of its chord, as a share of its greatest. */
function arch(t: number): number {
  return t <= 0 || t >= 1 ? 0 : 4 * t * (1 - t);
}

/** Tells whether the parabola between an edge's centres comes within `margin` of the region. */
function approachTest({ edges, nodes: { xy } }: Scene, { x, y, halfWidth, halfHeight }: Region) {
  return (edge: number, margin: number): boolean => {
    const from = 2 * edges.source[edge];
    const to = 2 * edges.target[edge];
    const dx = xy[to] - xy[from];
    const dy = xy[to + 1] - xy[from + 1];
    const offX = x - xy[from];
    const offY = y - xy[from + 1];
    const wide = halfWidth + margin;
    const high = halfHeight + margin;
    const squared = dx * dx + dy * dy;
    if (squared === 0) return Math.abs(offX) <= wide && Math.abs(offY) <= high;

    // The region's extent along the chord and across it, in lengths of the chord.
    const along = (offX * dx + offY * dy) / squared;
    const halfAlong = (wide * Math.abs(dx) + high * Math.abs(dy)) / squared;
    if (along + halfAlong < 0 || along - halfAlong > 1) return false;
    const across = (offX * dy - offY * dx) / squared;
    const halfAcross = (wide * Math.abs(dy) + high * Math.abs(dx)) / squared;
    const curve = at(edges.curve, edge);
    if (curve === 0) return Math.abs(across) <= halfAcross;
    const fromMiddle = Math.abs(along - 0.5);
    const low = curve * arch(0.5 + fromMiddle + halfAlong);
    const top = curve * arch(0.5 + Math.max(0, fromMiddle - halfAlong));
    return across + halfAcross >= Math.min(low, top) && across - halfAcross <= Math.max(low, top);
  };
}

/** A path is tested as so many chords, from which it strays by at most a share of their length. */
const CHORDS = { count: 6, stray: 0.25 };

/** As `approachTest`, for edges that follow the layout's own paths. */
function pathTest(scene: Scene, shape: EdgeShape, { x, y, halfWidth, halfHeight }: Region) {
  const pathOf = pathFinder(scene, shape);
  const { edges } = scene;
  const { xy } = scene.nodes;
  const chords = isPointMark(shape) ? 1 : CHORDS.count;
  return (edge: number, margin: number): boolean => {
    const [from, to] = [2 * edges.source[edge], 2 * edges.target[edge]];
    const span = Math.abs(xy[to] - xy[from]) + Math.abs(xy[to + 1] - xy[from + 1]);
    const aside = margin + Math.abs(at(edges.curve, edge)) * span;
    const path = pathOf(edge);
    let start = path(0);
    for (let chord = 1; chord <= chords; chord++) {
      const end = path(chord / chords);
      const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
      const slack = aside + CHORDS.stray * (Math.abs(dx) + Math.abs(dy));
      const isNear =
        Math.abs(start[0] + dx / 2 - x) <= halfWidth + Math.abs(dx) / 2 + slack &&
        Math.abs(start[1] + dy / 2 - y) <= halfHeight + Math.abs(dy) / 2 + slack;
      if (isNear) return true;
      start = end;
    }
    return false;
  };
}

/**
 * Visits, from the top down, every edge that touches the region, and a few that only come close.
 * It is a scan: the boxes of long edges overlap so much that a tree of them would save little.
 */
export function edgesNear(scene: Scene, zoom: number, region: Region, visit: Visitor): void {
  const { source, target } = scene.edges;
  const scale = growth(zoom) / zoom;
  const { shape } = scene.edges;
  const { isDisc, isCell } = edgeTraits(shape);
  // The size of a disc is a radius, and a cell keeps its size in the scene at every zoom.
  const stroke = widest(scene.edges.size) * (isDisc ? 1 : 0.5) * (isCell ? 1 : scale);
  const stray = stroke + (edgeOverhang(scene) + maxNodeRadius(scene)) * scale;
  const misses = shape ? () => false : missTest(scene, widened(region, stray));
  const isSegment = segmentTest(scene);
  const approaches = shape ? pathTest(scene, shape, region) : approachTest(scene, region);
  for (let edge = source.length - 1; edge >= 0; edge--) {
    if (misses(source[edge], target[edge])) continue;
    if (approaches(edge, isSegment(edge) ? stroke : stray) && visit(edge)) return;
  }
}
