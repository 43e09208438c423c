import { indicesUpTo, indicesWhere } from '../../arrays.js';
import { placeTheRest } from '../given/unplaced.js';
import { isPlaced, pointsOf } from '../points.js';
import { align, spreadOf, warp } from './align.js';
import { fitOf, spacingFor } from './compose.js';
import { layOutFreely, type Setting } from './free.js';
import { distance, magnify, scatter } from './geometry.js';
import { asOnePart, degreeOf } from './parts.js';
import type { Network } from './pulls.js';
import { relax } from './relax.js';
import { separate } from './separate.js';
import { vicinity } from './vicinity.js';
import { saturated, unitFor } from '../../magnitude.js';

/** Positions that the user gave, for one node at least. */
export interface Anchors {
  /** NaN where a node has none. */
  readonly xy: Float64Array;
  /** 1 for a node that must not move. The others only stay near. */
  readonly held: Uint8Array;
  /** 1 for a node that only an earlier graph holds. Its component may have to give way to another. */
  readonly kept?: Uint8Array;
}

/** The forces spread n nodes about this far from their centre, times √n. */
const NATURAL_SPREAD = 0.6;
/** The share of the time that goes to a free layout, where one is needed. */
const SKETCH_SHARE = 0.5;
/** Enough to part nodes that start at one point. */
const NUDGE = 0.01;
const SEPARATIONS = 3;

/** Lays out around the anchors, in their units. */
export function layOutAnchored(network: Network, anchors: Anchors, setting: Setting): Float64Array {
  const unit = unitFor(anchors.xy);
  if (unit === 1) return layOutInSafeUnit(network, anchors, setting);
  const restored = (xy: Float64Array) =>
    xy.map((value, at) => (anchors.held[at >> 1] ? anchors.xy[at] : saturated(value * unit)));
  const progress: Setting['progress'] = (done, positions) =>
    setting.progress(done, () => restored(positions()));
  const scaled = { ...anchors, xy: anchors.xy.map((value) => value / unit) };
  return restored(layOutInSafeUnit(network, scaled, { ...setting, progress }));
}

function layOutInSafeUnit(network: Network, anchors: Anchors, setting: Setting): Float64Array {
  const { held } = anchors;
  const { frame, random, progress } = setting;
  const given = indicesWhere(held.length, (node) => isPlaced(anchors.xy, node));
  const isSparse = 2 * given.length < network.nodeCount;
  const first = isSparse ? sketch(network, anchors.xy, given, setting) : anchors.xy.slice();
  placeTheRest(network, first);

  const scale = naturalScale(network, first);
  const all = first.map((value) => value * scale);
  const { nodes, network: nearby } = vicinity(network, all, held);
  if (nodes.length === 0) return anchors.xy.slice();
  const { part, order } = asOnePart(nearby);
  const active = order.map((index) => nodes[index]);
  const xy = pointsOf(all, active).map((value) => value + NUDGE * (random() - 0.5));
  const ties = {
    // With no edge to hold it, a node would drift off.
    homes: pointsOf(anchors.xy, active).map((value, at) =>
      degreeOf(part, at >> 1) === 0 ? xy[at] : value * scale,
    ),
    held: Uint8Array.from(active, (node) => held[node]),
  };

  const inUserUnits = (): Float64Array => {
    const result = scatter(xy, active, all.slice());
    magnify(result, 1 / scale);
    // With nothing held, the picture as a whole may have drifted or shrunk.
    if (!held.includes(1)) align(result, anchors.xy, given);
    return result.map((value, at) => (held[at >> 1] ? anchors.xy[at] : value));
  };
  const begun = isSparse ? SKETCH_SHARE : 0;
  relax(part, xy, (done) => progress(begun + done * (1 - begun), inUserUnits), ties);

  const { radii, air } = spacingFor(setting.radii, frame);
  for (let round = 0; round < SEPARATIONS; round++) {
    const unitsPerPx = fitOf(scatter(xy, active, all), frame);
    const reach = Float64Array.from(active, (node) => (radii[node] + air / 4) * unitsPerPx);
    separate(xy, reach, ties.held);
  }
  return inUserUnits();
}

/** A few anchors say little about the shape, so it comes from a free layout bent to meet them. */
function sketch(network: Network, goal: Float64Array, given: Uint32Array, setting: Setting) {
  const fitted = (xy: Float64Array): Float64Array => {
    align(xy, goal, given);
    return xy;
  };
  const progress: Setting['progress'] = (done, positions) =>
    setting.progress(done * SKETCH_SHARE, () => fitted(positions()));
  const xy = fitted(layOutFreely(network, { ...setting, progress }));
  warp(network, xy, goal);
  return xy;
}

/** The factor from the user's units to those of the forces, in which nodes and edges have room. */
function naturalScale({ nodeCount, source, target }: Network, xy: Float64Array): number {
  const { radius } = spreadOf(xy, indicesUpTo(nodeCount));
  if (radius === 0) return 1;
  const length = source.reduce((sum, node, edge) => sum + distance(xy, node, target[edge]), 0);
  const forNodes = (NATURAL_SPREAD * Math.sqrt(nodeCount)) / radius;
  return Math.max(forNodes, length > 0 ? source.length / length : 0);
}
