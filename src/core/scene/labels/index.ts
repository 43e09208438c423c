import { wordAt, type Series } from '../../mappings/series.js';
import { contains } from '../box.js';
import { growth, type Camera } from '../camera.js';
import { edgeRouter } from '../edges/route.js';
import { widestRim } from '../edges/sizes.js';
import { panelMarks } from '../facets/text.js';
import type { Mark } from '../marks.js';
import type { Box, Scene } from '../scene.js';
import { annotationOf } from './annotation.js';
import { axisMarks, withinAxes } from './axes.js';
import { Board, TOLERANCE } from './board.js';
import { captionMark, captionOf, inkOn, ringMark } from './caption.js';
import { bandOf, followingLabel } from './following.js';
import { plateMark, Plates, ruleMark, type Plate } from './plate.js';
import { edgeRanking, inView, nodeRanking, type InView } from './ranking.js';
import { seenBy, type Sheet } from './sheet.js';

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

function nodeLabels(scene: Scene, board: Board, shown: InView, focus: readonly number[]): Mark[] {
  const { nodes, plot, theme } = scene;
  const marks: Mark[] = [];
  const named: number[] = [];
  const allFit = shown.labelled.every((node) => {
    const caption = captionOf(nodes, node, plot);
    return !caption || board.roomInside(node, caption) >= 0;
  });
  const place = (node: number, tolerance: number): void => {
    const caption = captionOf(nodes, node, plot);
    if (!caption) return;
    const inside = board.roomInside(node, caption) >= (allFit ? 0 : AMPLE_ROOM);
    const spot = board.placeAtNode(node, caption, tolerance, inside);
    if (!spot) return;
    named.push(node);
    if (spot.inside && !nodes.labelColor.explicit) {
      marks.push(captionMark({ ...caption, color: inkOn(scene, node) }, spot, null));
    } else {
      marks.push(captionMark(caption, spot, spot.inside ? null : theme.background));
    }
  };

  const focused = new Set(focus.slice(0, MOST_TRIES));
  for (const node of focused) place(node, TOLERANCE.any);
  const { explicit } = nodes.label;
  const most = marks.length + (explicit ? Infinity : allowance(plot, shown.all.length));
  // A few labels that the user picked out of a crowd all matter.
  const picked = explicit && shown.labelled.length < shown.all.length / 4;
  const usual = explicit ? TOLERANCE.tight : TOLERANCE.clear;
  const hubs = scene.belongs ? PANEL_HUBS : HUBS;
  for (const [rank, node] of shown.labelled.entries()) {
    if (marks.length >= most) break;
    if (!focused.has(node)) place(node, picked || rank < hubs ? TOLERANCE.any : usual);
  }
  if (shown.all.length < MOST_OBSTACLES) return marks;
  // Among so many dots, nearness alone does not tell which one a label names.
  return [...named.map((node) => ringMark(board.discOf(node), theme.ink)), ...marks];
}

function edgeLabels(scene: Scene, board: Board, camera: Camera): Mark[] {
  const { graph, edges, plot, theme } = scene;
  const shown = inView(edgeRanking(scene), scene, camera, { all: 0, labelled: MOST_TRIES });
  const { explicit } = edges.label;
  const most = explicit ? Infinity : allowance(plot, shown.labelled.length);
  const tolerance = explicit ? TOLERANCE.tight : TOLERANCE.clear;
  const routeOf = edgeRouter(scene, camera.zoom);
  const marks: Mark[] = [];
  for (const edge of shown.labelled) {
    if (marks.length >= most) break;
    const caption = captionOf(edges, edge, plot);
    if (!caption) continue;
    const isLoop = graph.source[edge] === graph.target[edge];
    const spot = board.placeOnRoute(routeOf(edge), isLoop, caption, tolerance);
    if (spot) marks.push(captionMark(caption, spot, theme.background));
  }
  return marks;
}

/** Labels in a row along the layout's figure, the most important first where not all fit. */
function followingLabels(scene: Scene, sheet: Sheet, board: Board, nodes: number[], taken: Plates) {
  const { placement, theme } = sheet;
  const band = bandOf(sheet);
  // A hive's clone stands beside its axis, so a second name would only cover the edges between.
  const named =
    placement.labels === 'hive' && placement.clones ? scene.graph.nodeCount / 2 : Infinity;
  const liesOnEdges = placement.labels === 'hive' || placement.labels === 'parallel';
  const marks: Mark[] = [];
  for (const node of nodes.filter((candidate) => candidate < named)) {
    const plate = followingLabel(sheet, band, node, board.discOf(node).centre);
    if (!plate || !contains(scene.plot, plate) || !taken.take(plate)) continue;
    board.reserve(plate);
    marks.push(plateMark(plate, liesOnEdges ? theme.background : null));
  }
  return marks;
}

function elementLabels(
  scene: Scene,
  sheet: Sheet,
  camera: Camera,
  focus: readonly number[],
  names: readonly Plate[],
): Mark[] {
  const onNodes = !isBlank(scene.nodes.label);
  const onEdges = !isBlank(scene.edges.label);
  if (!(onNodes || onEdges)) return [];
  const most = { all: MOST_OBSTACLES, labelled: onNodes ? MOST_TRIES : 0 };
  const seen = inView(nodeRanking(scene), scene, camera, most);
  // A label may cover a node that a panel has only for context.
  const shown = { ...seen, all: seen.all.filter((node) => scene.belongs?.[node] ?? true) };
  const board = new Board(scene, camera, scene.isFaded && focus.length > 0 ? focus : shown.all);
  const taken = new Plates(scene.plot);
  for (const name of names) {
    board.reserve(name);
    taken.add(name);
  }
  const marks = sheet.placement.labels
    ? followingLabels(scene, sheet, board, [...focus, ...shown.labelled], taken)
    : nodeLabels(scene, board, shown, focus);
  return onEdges ? [...marks, ...edgeLabels(scene, board, camera)] : marks;
}

/**
 * All the text that goes with this camera, as marks in screen pixels: axes, the names of groups,
 * and the labels that fit. Labels never overlap and stay within the plot. The nodes in `focus`
 * choose their places first.
 */
export function labelMarks(scene: Scene, camera: Camera, focus: readonly number[] = []): Mark[] {
  const { nodes, plot, theme, placement } = scene;
  if (!(plot.width > 0 && plot.height > 0)) return [];
  if (scene.panels) return panelMarks(scene, camera, focus, labelMarks);
  const rim = widestRim(scene) * growth(camera.zoom);
  const sheet = { nodes, plot, theme, placement, rim, fit: seenBy(scene.fit, camera) };
  const { plates, brackets, blocks } = annotationOf(sheet);
  const within = { ...scene, plot: withinAxes(sheet) };
  return [
    ...(blocks.length > 0 ? [ruleMark(blocks, theme.muted, OPACITY.block)] : []),
    ...(brackets.length > 0 ? [ruleMark(brackets, theme.muted, OPACITY.bracket)] : []),
    ...plates.map((plate) => plateMark(plate, theme.background)),
    ...axisMarks(sheet),
    ...elementLabels(within, sheet, camera, focus, plates),
  ];
}
