/** Default sizes for a layout that says how much room each node has. */
import type { Graph, Target } from '../data/graph.js';
import { edgeTraits, isPointMark } from '../layouts/edge-paths.js';
import type { Placement } from '../layouts/layout.js';
import { boundsInView } from '../layouts/points.js';
import type { Range } from '../mappings/descriptors.js';
import { largest, uniform } from '../mappings/series.js';
import { clamp } from '../numbers.js';
import type { EdgeStyle, Fit, Frame, NodeStyle, Resolved } from '../scene/scene.js';
import { standardRange } from './defaults.js';

/** The share of the spacing that a node or a disc of the default size may fill. */
const FILL = 0.92;
const SMALLEST_NODE = 1.5;
const DISC = { least: 0.6, most: 14, withoutSpacing: 3, alpha: 0.9 };
/** The share of its place that a cell fills, and the most pixels between two. */
const CELL = { fill: 0.94, widestGap: 1 };
/** As `PLOT_SHARE`, where the axes have titles too. */
const TITLED_SHARE = 0.68;
/** About this share of the frame is left to the layout by margins, labels and legends. */
const PLOT_SHARE = 0.75;
/** Mapped sizes may overlap, rather than become too small to compare. */
const LEAST_RANGE = { nodes: 7, edges: 4 };

function pixelsPerUnit({ scaleX, scaleY }: Fit): number {
  return Math.min(Math.abs(scaleX), Math.abs(scaleY));
}

function unlessChosen(series: Resolved, value: number): Resolved {
  return series.explicit ? series : { ...series, ...uniform(value) };
}

function capped(series: Resolved, most: number): Resolved {
  const shrink = most / largest(series);
  if (series.explicit || !(shrink < 1)) return series;
  return { ...series, values: series.values.map((value) => value * shrink) };
}

/**
 * The range of automatic node sizes, or of a matrix's cells or discs, where the spacing changes
 * it. It goes by the frame, since the plot depends on the legend that explains the range.
 */
export function spacedRange(
  graph: Graph,
  target: Target,
  placement: Placement,
  frame: Frame,
): Range | undefined {
  const { spacing, edges } = placement;
  if (spacing === undefined || (target === 'edges' && !isPointMark(edges))) return undefined;
  const { left, right, bottom, top } = boundsInView(placement);
  const scale = Math.min(frame.width / (right - left), frame.height / (top - bottom));
  const room = (placement.titles ? TITLED_SHARE : PLOT_SHARE) * scale * spacing;
  if (target === 'edges' && edgeTraits(edges).isCell) return [room / 4, room];
  const pitch = Math.max(LEAST_RANGE[target], Math.round(room));
  const most = target === 'nodes' ? pitch : Math.min(DISC.most, pitch / 2);
  const isRoomy = target === 'nodes' && standardRange(graph, target, 'size')[1] <= most;
  return isRoomy ? undefined : [most / 4, most];
}

/** `nodes`, with a size that was left to its default following the layout. */
export function spacedNodes<T extends NodeStyle>(nodes: T, placement: Placement, fit: Fit): T {
  const { spacing, radii, clones } = placement;
  if (nodes.size.explicit || (spacing === undefined && !radii)) return nodes;
  const scale = pixelsPerUnit(fit);
  const diameters = (given: Float64Array) =>
    new Float64Array(given.length * (clones ? 2 : 1)).map((_, place) =>
      Math.max(SMALLEST_NODE, 2 * scale * given[place % given.length]),
    );
  const size = radii
    ? { ...nodes.size, values: diameters(radii) }
    : capped(nodes.size, Math.max(SMALLEST_NODE, FILL * scale * (spacing ?? 0)));
  return { ...nodes, size, contourSize: capped(nodes.contourSize, largest(size) / 12) };
}

/** `edges`, where a matrix's cells or discs fill their places, and discs are nearly opaque, unless the user chose. */
export function spacedEdges<T extends EdgeStyle>(edges: T, placement: Placement, fit: Fit): T {
  if (!isPointMark(placement.edges)) return edges;
  const { spacing, discUnit } = placement;
  if (edgeTraits(placement.edges).isCell) {
    const pitch = pixelsPerUnit(fit) * (spacing ?? 0);
    const side = Math.max(CELL.fill * pitch, pitch - CELL.widestGap);
    return { ...edges, size: unlessChosen(edges.size, side) };
  }
  if (discUnit !== undefined) {
    const unit = discUnit * pixelsPerUnit(fit);
    const values = edges.size.values.map((size) => Math.max(DISC.least, size * unit));
    return { ...edges, size: { ...edges.size, values } };
  }
  const inCell = spacing ? (FILL * pixelsPerUnit(fit) * spacing) / 2 : DISC.withoutSpacing;
  return {
    ...edges,
    size: unlessChosen(edges.size, clamp(inCell, DISC.least, DISC.most)),
    alpha: unlessChosen(edges.alpha, DISC.alpha),
  };
}
