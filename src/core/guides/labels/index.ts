import { wordAt, type Series } from '../../mappings/series.js';
import { contains } from '../../primitives/box.js';
import { growth, type Camera } from '../../primitives/camera.js';
import { maxNodeRadius } from '../../primitives/path/sizes.js';
import { panelGraphics } from './panels.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Scene } from '../../scene/scene.js';
import { layoutGuidesOf } from './layout-guides.js';
import { axisGraphics, withinAxes } from './axes.js';
import { MOST_OBSTACLES, MOST_TRIES } from './budget.js';
import { LabelPlacer } from './placer.js';
import { edgeLabels } from './edge-labels.js';
import { firstNodeLabels } from './first-rules.js';
import { bandOf, followingLabel } from './following.js';
import { labelBoxGraphic, LabelBoxes, ruleGraphic, type LabelBox } from './label-box.js';
import { NodeLabels } from './node-labels.js';
import { noticeGraphic } from './notice.js';
import { inView, nodeRanking } from './ranking.js';
import { Requests } from './requests.js';
import { nameableRows, seenBy, type LabelContext } from './context.js';

const OPACITY = { bracket: 0.8, block: 0.4 };

/** What holds for every panel of a picture. */
interface Job {
  readonly camera: Camera;
  readonly requests: Requests;
}

function isBlank(label: Series): boolean {
  return label.values.length <= 1 && wordAt(label, 0) === '';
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
  const named = nameableRows(scene);
  const liesOnEdges = placement.labels?.liesOnEdges;
  const graphics = new Map<number, Graphic>();
  for (const node of nodes.filter((candidate) => candidate < named)) {
    const labelBox = followingLabel(context, band, node, placer.discOf(node).centre);
    if (!labelBox || !contains(scene.plot, labelBox) || !taken.take(labelBox)) continue;
    placer.reserve(labelBox);
    graphics.set(node, labelBoxGraphic(labelBox, liesOnEdges ? theme.background : null));
  }
  return graphics;
}

function elementLabels(
  scene: Scene,
  context: LabelContext,
  { camera, requests }: Job,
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
  const asked = onNodes ? requests.inView('nodes', scene, camera) : [];
  const first = [...focus, ...asked].slice(0, MOST_TRIES);
  const labelEdges = () => (onEdges ? edgeLabels(scene, placer, camera, requests) : []);
  if (context.placement.labels) {
    const nodes = [...focus, ...asked.slice(0, MOST_TRIES), ...shown.labelled];
    const placed = followingLabels(scene, context, placer, nodes, taken);
    requests.settle(scene, 'nodes', asked, placed);
    return [...placed.values(), ...labelEdges()];
  }
  if (scene.hasFirstDefaults) {
    return [...firstNodeLabels(scene, placer, shown, focus), ...labelEdges()];
  }
  const labels = new NodeLabels(scene, placer, shown);
  labels.placeRequired(first);
  const early = requests.arePicked.edges ? labelEdges() : undefined;
  labels.placeOthers();
  requests.settle(scene, 'nodes', asked, labels.placed);
  return [...labels.graphics(), ...(early ?? labelEdges())];
}

function plotGraphics(scene: Scene, job: Job, focus: readonly number[]): Graphic[] {
  const { nodes, plot, theme, placement } = scene;
  const { camera } = job;
  const nodeRadius = maxNodeRadius(scene) * growth(camera.zoom);
  const context = { nodes, plot, theme, placement, nodeRadius, fit: seenBy(scene.fit, camera) };
  const { labelBoxes, brackets, blocks } = layoutGuidesOf(context);
  const within = { ...scene, plot: withinAxes(context) };
  return [
    ...(blocks.length > 0 ? [ruleGraphic(blocks, theme.muted, OPACITY.block)] : []),
    ...(brackets.length > 0 ? [ruleGraphic(brackets, theme.muted, OPACITY.bracket)] : []),
    ...labelBoxes.map((labelBox) => labelBoxGraphic(labelBox, theme.background)),
    ...axisGraphics(context),
    ...elementLabels(within, context, job, focus, labelBoxes),
  ];
}

/**
 * All the text that goes with this camera, as graphics in screen pixels: axes, the names of groups,
 * the labels that fit, and a notice if any that the user asked for do not. Labels never overlap and
 * stay within the plot. A `focus` is for a part of the picture that is drawn over the rest: its
 * nodes choose their places first, and are the only ones that labels keep off.
 */
export function labelGraphics(scene: Scene, camera: Camera, focus?: readonly number[]): Graphic[] {
  if (!(scene.plot.width > 0 && scene.plot.height > 0)) return [];
  const requests = new Requests(focus || scene.hasFirstDefaults ? undefined : scene);
  const label = (part: Scene, focused: readonly number[]) =>
    plotGraphics(part, { camera, requests }, focused);
  const graphics =
    scene.panels.length > 0
      ? panelGraphics(scene, camera, focus ?? [], label)
      : label(scene, focus ?? []);
  if (requests.leftOut === 0) return graphics;
  return [...graphics, noticeGraphic(scene, requests.leftOut, graphics)];
}
