/** How format version 1 labelled nodes, which the pictures stored in it keep. */
import type { Graphic } from '../../primitives/graphic.js';
import type { Scene } from '../../scene/scene.js';
import { sparseAllowance, HUBS, MOST_OBSTACLES, MOST_TRIES, PANEL_HUBS } from './budget.js';
import { captionOf, ringGraphic } from './caption.js';
import { insideTest, nodeLabelGraphic } from './node-labels.js';
import { TOLERANCE, type LabelPlacer } from './placer.js';
import type { InView } from './ranking.js';

export function firstNodeLabels(
  scene: Scene,
  placer: LabelPlacer,
  shown: InView,
  focus: readonly number[],
): Graphic[] {
  const { nodes, plot, theme } = scene;
  const graphics: Graphic[] = [];
  const named: number[] = [];
  const isInside = insideTest(scene, placer, shown);
  const place = (node: number, tolerance: number): void => {
    const caption = captionOf(nodes, node, plot);
    const spot = caption && placer.placeAtNode(node, caption, tolerance, isInside(node, caption));
    if (!spot) return;
    named.push(node);
    graphics.push(nodeLabelGraphic(scene, node, caption, spot));
  };

  const focused = new Set(focus.slice(0, MOST_TRIES));
  for (const node of focused) place(node, TOLERANCE.any);
  const { explicit } = nodes.label;
  const most = graphics.length + (explicit ? Infinity : sparseAllowance(plot, shown.all.length));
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
