/** The text of a faceted scene: each panel is headed, and then labelled as a picture of its own. */
import type { Point } from '../../layouts/points.js';
import { remember } from '../../memo.js';
import { wrap } from '../../text/metrics.js';
import { contains, grown } from '../../primitives/box.js';
import type { Camera } from '../../primitives/camera.js';
import { lettering, labelBoxAt, labelBoxGraphic, ruleGraphic } from './label-box.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Box, Scene } from '../../scene/scene.js';
import { select } from '../../transforms/select.js';
import { masked } from '../../transforms/subset.js';
import type { Panel } from '../../transforms/facet/copies.js';
import { HEADING } from '../../transforms/facet/grid.js';

const SIZE = 12;
const RULE_OPACITY = 0.5;
/** Bold text is about this much wider. */
const BOLD = 1.1;

function partOf(scene: Scene, panel: Panel, first: number, count: number): Scene {
  const run = (start: number, end: number) =>
    new Uint32Array(end - start).map((_, row) => start + row);
  const endsOf = (ends: Uint32Array) => ends.subarray(...panel.edges).map((row) => row - first);
  const { nodes, edges } = select(scene, {
    nodes: run(first, first + count),
    edges: run(...panel.edges),
    source: endsOf(scene.edges.source),
    target: endsOf(scene.edges.target),
  });
  const { fit } = scene;
  const label = nodes.belongs ? masked(nodes.label, nodes.belongs) : nodes.label;
  // Without highlights, a panel raises its own nodes.
  const raised = scene.nodes.raised === scene.nodes.belongs ? undefined : nodes.raised;
  return {
    ...scene,
    panels: [],
    nodes: { ...nodes, label, raised, shift: undefined },
    edges,
    fit: { ...fit, offsetX: fit.offsetX + panel.shift[0], offsetY: fit.offsetY + panel.shift[1] },
  };
}

const partsOf = remember(
  (scene: Scene) => [scene.nodes, scene.edges, scene.panels, scene.theme],
  (scene) => {
    const count = scene.nodes.count / scene.panels.length;
    return scene.panels.map((panel, index) => partOf(scene, panel, index * count, count));
  },
);

/** The part of `box` that the camera shows in the plot. */
function onScreen(box: Box, { zoom, panX, panY }: Camera, plot: Box): Box {
  const [left, top] = [box.x * zoom + panX, box.y * zoom + panY];
  const [x, y] = [Math.max(left, plot.x), Math.max(top, plot.y + HEADING)];
  return {
    x,
    y,
    width: Math.min(left + box.width * zoom, plot.x + plot.width) - x,
    height: Math.min(top + box.height * zoom, plot.y + plot.height) - y,
  };
}

/** It stays in sight for as long as its panel does. */
function headingGraphics({ theme, plot }: Scene, heading: string, { x, y, width }: Box): Graphic[] {
  const words = lettering(wrap(heading, SIZE, width / BOLD, 1), SIZE, theme.ink, true);
  const labelBox = labelBoxAt(words, [x + words.width / 2, y - HEADING / 2], [1, 0]);
  if (!contains(grown(plot, 1), labelBox)) return [];
  const rule: Point[] = [
    [x, y],
    [x + width, y],
  ];
  return [
    ruleGraphic([rule], theme.muted, RULE_OPACITY),
    labelBoxGraphic(labelBox, theme.background),
  ];
}

/** `label` gives the text of a scene that has no panels. */
export function panelGraphics(
  scene: Scene,
  camera: Camera,
  focus: readonly number[],
  label: (part: Scene, focus: readonly number[]) => Graphic[],
): Graphic[] {
  return scene.panels.flatMap(({ heading, box }, index) => {
    const plot = onScreen(box, camera, scene.plot);
    if (!(plot.width > 0 && plot.height > 0)) return [];
    const part = partsOf(scene)[index];
    const { nodeCount } = part.edges;
    const own = focus.filter((row) => Math.floor(row / nodeCount) === index);
    const focused = own.map((row) => row % nodeCount);
    return [...headingGraphics(scene, heading, plot), ...label({ ...part, plot }, focused)];
  });
}
