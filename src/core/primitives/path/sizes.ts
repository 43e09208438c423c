/** How much room boundaries, arrows, loops and parallel edges take. */
import type { Topology } from '../../data/graph.js';
import { edgeTraits } from '../../layouts/edge-paths.js';
import type { Point } from '../../layouts/points.js';
import { at, largest } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import { clamp } from '../../numbers.js';
import type { NodeStyle } from '../../scene/scene.js';
import type { Drawing } from '../drawing.js';
import type { Network } from '../table.js';
import { reachToward } from '../symbol/geometry.js';
import { shapeOf } from '../symbol/glyph.js';
import { parallels } from './parallels.js';

/** Pixels from the chord to the outermost edge of a bundle, at most. */
const WIDEST_FAN = 36;
/** Pixels between the tops of a node's innermost and outermost loops, at most. */
const DEEPEST_NEST = 36;

const widest = remember((size: Drawing['edges']['size']) => [size.values], largest);

/** 1 for a graph of a few dozen edges, falling to 0.4 for thousands. */
function roominess(graph: Topology): number {
  return clamp(1 - 0.28 * Math.log10(graph.source.length / 40), 0.4, 1);
}

/** From a node's centre to the farthest point of its contour, at the fitted zoom. */
export function radiusOf({ nodes }: { nodes: NodeStyle }, node: number): number {
  return (at(nodes.size, node) * shapeOf(nodes, node).reach + at(nodes.contourSize, node)) / 2;
}

/** How far any node's shape reaches from its centre, at the fitted zoom. */
export const maxNodeRadius = remember(
  ({ nodes }: { nodes: NodeStyle }) => [nodes.size, nodes.shape],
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

/** As `radiusOf`, in the direction (dx, dy). */
export function boundaryToward({ nodes }: Drawing, node: number, dx: number, dy: number): number {
  const { round, outline } = shapeOf(nodes, node);
  const reach = round ? 1 : reachToward(outline, dx, dy);
  return (at(nodes.size, node) * reach + at(nodes.contourSize, node)) / 2;
}

/** At the fitted zoom, where there is room for all of it; 0 for no arrow. */
export function arrowLength(scene: Drawing, edge: number): number {
  const width = at(scene.edges.size, edge);
  if (!scene.edges.directed || scene.edges.arrowless?.[edge] || width === 0) return 0;
  const wanted = 5.5 * roominess(scene.edges) + 1.4 * width;
  const suitsNode = 2.5 + radiusOf(scene, scene.edges.target[edge]);
  return scene.edges.arrowScale * Math.max(2.2 * width, Math.min(wanted, suitsNode));
}

/** How far a loop stands out from its node's boundary, at the fitted zoom. */
export function loopHeight(scene: Network, edge: number): number {
  const { edges } = scene;
  const { count, lane } = parallels(edges);
  const width = count[edge] > 1 ? widest(edges.size) : at(edges.size, edge);
  const innermost =
    13 * roominess(edges) ** 1.5 + 0.4 * radiusOf(scene, edges.source[edge]) + 2 * width;
  return (
    innermost + lane[edge] * Math.min(6 * roominess(edges) + width, DEEPEST_NEST / count[edge])
  );
}

/** The distance between neighbours in a bundle at their middles, where the chord is `span` long. */
function laneWidth(scene: Network, count: number, span: number): number {
  if (count === 1) return 0;
  const least = widest(scene.edges.size) + 4 * roominess(scene.edges);
  const wanted = Math.max(least, Math.min(0.13 * span, 16 * roominess(scene.edges)));
  return Math.min(wanted, (2 * clamp(0.35 * span, 10, WIDEST_FAN)) / (count - 1));
}

function findOverhang(scene: Network): number {
  if (edgeTraits(scene.edges.shape).isCell) return 0;
  const { source, target } = scene.edges;
  const { count } = parallels(scene.edges);
  let most = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) {
      most = Math.max(most, radiusOf(scene, source[edge]) + loopHeight(scene, edge));
    } else if (count[edge] > 1) {
      most = Math.max(most, (laneWidth(scene, count[edge], Infinity) * (count[edge] - 1)) / 2);
    }
  }
  return most > 0 ? most + widest(scene.edges.size) / 2 : 0;
}

/** How far loops and curves may reach beyond the outermost centres, at the fitted zoom. */
export const edgeOverhang = remember(
  ({ edges, nodes }: Network) => [
    edges.source,
    edges.shape,
    nodes.size,
    nodes.shape,
    nodes.contourSize,
    edges.size,
  ],
  findOverhang,
);

/** How far, and which way, its lane and the `curve` channel take an edge's middle aside. */
export function swerveOf(scene: Drawing, edge: number, scale: number) {
  const { edges } = scene;
  const { xy } = scene.nodes;
  const { count, lane } = parallels(edges);
  const [from, to] = [edges.source[edge], edges.target[edge]];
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
