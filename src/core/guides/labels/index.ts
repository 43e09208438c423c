import { wordAt, type Series } from '../../mappings/series.js';
import { contains } from '../../primitives/box.js';
import { growth, type Camera } from '../../primitives/camera.js';
import { edgeRouter } from '../../primitives/path/route.js';
import { maxNodeRadius } from '../../primitives/path/sizes.js';
import { panelGraphics } from './panels.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Box, Scene } from '../../scene/scene.js';
import { layoutGuidesOf } from './layout-guides.js';
import { axisGraphics, withinAxes } from './axes.js';
import { LabelPlacer, TOLERANCE } from './placer.js';
import { captionGraphic, captionOf, inkOn, ringGraphic } from './caption.js';
import { bandOf, followingLabel } from './following.js';
import { labelBoxGraphic, LabelBoxes, ruleGraphic, type LabelBox } from './label-box.js';
import { edgeRanking, inView, nodeRanking, type InView } from './ranking.js';
import { seenBy, type LabelContext } from './context.js';

/** Labels keep off this many of the most important nodes in view. Beyond that, nodes are texture. */
const MOST_OBSTACLES = 1500;
/** Labels tried for each camera: more than a plot has room for. */
const MOST_TRIES = 600;
/** The most important nodes are named even where every spot covers some other node. */
const HUBS = 8;
const PANEL_HUBS = 1;
/** A plot of this many square pixels carries this many unasked-for labels and still looks calm. */
const CALM = { area: 800 * 560, labels: 130 };
/** Where other labels sit beside their nodes, one moves inside only with this many pixels to spare. */
const AMPLE_ROOM = 4;
const OPACITY = { bracket: 0.8, block: 0.4 };

function isBlank(label: Series): boolean {
  return label.values.length <= 1 && wordAt(label, 0) === '';
}

/** How many labels to show unasked: all for a few elements, and ever fewer for more. */
function allowance(plot: Box, crowd: number): number {
  const room = (CALM.labels * plot.width * plot.height) / CALM.area;
  return Math.max(HUBS, Math.min(room, room * (room / crowd) ** 2));
}

function nodeLabels(
  scene: Scene,
  placer: LabelPlacer,
  shown: InView,
  focus: readonly number[],
): Graphic[] {
  const { nodes, plot, theme } = scene;
  const graphics: Graphic[] = [];
  const named: number[] = [];
  const allFit = shown.labelled.every((node) => {
    const caption = captionOf(nodes, node, plot);
    return !caption || placer.roomInside(node, caption) >= 0;
  });
  const place = (node: number, tolerance: number): void => {
    const caption = captionOf(nodes, node, plot);
    if (!caption) return;
    const inside = placer.roomInside(node, caption) >= (allFit ? 0 : AMPLE_ROOM);
    const spot = placer.placeAtNode(node, caption, tolerance, inside);
    if (!spot) return;
    named.push(node);
    if (spot.inside && !nodes.labelColor.explicit) {
      graphics.push(captionGraphic({ ...caption, color: inkOn(scene, node) }, spot, null));
    } else {
      graphics.push(captionGraphic(caption, spot, spot.inside ? null : theme.background));
    }
  };

  const focused = new Set(focus.slice(0, MOST_TRIES));
  for (const node of focused) place(node, TOLERANCE.any);
  const { explicit } = nodes.label;
  const most = graphics.length + (explicit ? Infinity : allowance(plot, shown.all.length));
  // A few labels that the user picked out of a crowd all matter.
  const picked = explicit && shown.labelled.length < shown.all.length / 4;
  const usual = explicit ? TOLERANCE.tight : TOLERANCE.clear;
  const hubs = nodes.belongs ? PANEL_HUBS : HUBS;
  for (const [rank, node] of shown.labelled.entries()) {
    if (graphics.length >= most) break;
    if (!focused.has(node)) place(node, picked || rank < hubs ? TOLERANCE.any : usual);
  }
  if (shown.all.length < MOST_OBSTACLES) return graphics;
  // Among so many dots, nearness alone does not tell which one a label names.
  return [...named.map((node) => ringGraphic(placer.discOf(node), theme.ink)), ...graphics];
}

function edgeLabels(scene: Scene, placer: LabelPlacer, camera: Camera): Graphic[] {
  const { edges, plot, theme } = scene;
  const shown = inView(edgeRanking(scene), scene, camera, { all: 0, labelled: MOST_TRIES });
  const { explicit } = edges.label;
  const most = explicit ? Infinity : allowance(plot, shown.labelled.length);
  const tolerance = explicit ? TOLERANCE.tight : TOLERANCE.clear;
  const routeOf = edgeRouter(scene, camera.zoom);
  const graphics: Graphic[] = [];
  for (const edge of shown.labelled) {
    if (graphics.length >= most) break;
    const caption = captionOf(edges, edge, plot);
    if (!caption) continue;
    const isLoop = edges.source[edge] === edges.target[edge];
    const spot = placer.placeOnRoute(routeOf(edge), isLoop, caption, tolerance);
    if (spot) graphics.push(captionGraphic(caption, spot, theme.background));
  }
  return graphics;
}

/** Labels in a row along the layout's figure, the most important first where not all fit. */
function followingLabels(
  scene: Scene,
  context: LabelContext,
  placer: LabelPlacer,
  nodes: number[],
  taken: LabelBoxes,
) {
  const { placement, theme } = context;
  const band = bandOf(context);
  const named =
    placement.labels?.clones === 'unnamed' && placement.clones ? scene.nodes.count / 2 : Infinity;
  const liesOnEdges = placement.labels?.liesOnEdges;
  const graphics: Graphic[] = [];
  for (const node of nodes.filter((candidate) => candidate < named)) {
    const labelBox = followingLabel(context, band, node, placer.discOf(node).centre);
    if (!labelBox || !contains(scene.plot, labelBox) || !taken.take(labelBox)) continue;
    placer.reserve(labelBox);
    graphics.push(labelBoxGraphic(labelBox, liesOnEdges ? theme.background : null));
  }
  return graphics;
}

function elementLabels(
  scene: Scene,
  context: LabelContext,
  camera: Camera,
  focus: readonly number[],
  names: readonly LabelBox[],
): Graphic[] {
  const onNodes = !isBlank(scene.nodes.label);
  const onEdges = !isBlank(scene.edges.label);
  if (!(onNodes || onEdges)) return [];
  const most = { all: MOST_OBSTACLES, labelled: onNodes ? MOST_TRIES : 0 };
  const seen = inView(nodeRanking(scene), scene, camera, most);
  // A label may cover a node that a panel has only for context.
  const shown = { ...seen, all: seen.all.filter((node) => scene.nodes.belongs?.[node] ?? true) };
  const placer = new LabelPlacer(scene, camera, focus.length > 0 ? focus : shown.all);
  const taken = new LabelBoxes(scene.plot);
  for (const name of names) {
    placer.reserve(name);
    taken.add(name);
  }
  const graphics = context.placement.labels
    ? followingLabels(scene, context, placer, [...focus, ...shown.labelled], taken)
    : nodeLabels(scene, placer, shown, focus);
  return onEdges ? [...graphics, ...edgeLabels(scene, placer, camera)] : graphics;
}

/**
 * All the text that goes with this camera, as graphics in screen pixels: axes, the names of groups,
 * and the labels that fit. Labels never overlap and stay within the plot. The nodes in `focus`
 * choose their places first, and are the only ones that labels keep off.
 */
export function labelGraphics(
  scene: Scene,
  camera: Camera,
  focus: readonly number[] = [],
): Graphic[] {
  const { nodes, plot, theme, placement } = scene;
  if (!(plot.width > 0 && plot.height > 0)) return [];
  if (scene.panels.length > 0) return panelGraphics(scene, camera, focus, labelGraphics);
  const nodeRadius = maxNodeRadius(scene) * growth(camera.zoom);
  const context = { nodes, plot, theme, placement, nodeRadius, fit: seenBy(scene.fit, camera) };
  const { labelBoxes, brackets, blocks } = layoutGuidesOf(context);
  const within = { ...scene, plot: withinAxes(context) };
  return [
    ...(blocks.length > 0 ? [ruleGraphic(blocks, theme.muted, OPACITY.block)] : []),
    ...(brackets.length > 0 ? [ruleGraphic(brackets, theme.muted, OPACITY.bracket)] : []),
    ...labelBoxes.map((labelBox) => labelBoxGraphic(labelBox, theme.background)),
    ...axisGraphics(context),
    ...elementLabels(within, context, camera, focus, labelBoxes),
  ];
}
