/** The text of a faceted scene: each panel is headed, and then labelled as a picture of its own. */
import type { Target } from '../../data/graph.js';
import type { Point } from '../../layouts/points.js';
import { remember } from '../../memo.js';
import { wrap } from '../../text/metrics.js';
import { contains, grown } from '../../primitives/box.js';
import type { Camera } from '../../primitives/camera.js';
import { lettering, labelBoxAt, labelBoxGraphic, ruleGraphic } from './label-box.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Box, Scene, Style } from '../../scene/scene.js';
import { mapChannels } from '../../style/series.js';
import { masked } from '../../transforms/subset.js';
import type { Panel } from '../../transforms/facet/copies.js';
import { HEADING } from '../../transforms/facet/grid.js';

const SIZE = 12;
const RULE_OPACITY = 0.5;
/** Bold text is about this much wider. */
const BOLD = 1.1;

function sliced<T extends Target>(scene: Scene, target: T, start: number, end: number): Style[T] {
  return mapChannels(scene[target], (series) =>
    series.values.length === 1 ? series : { ...series, values: series.values.subarray(start, end) },
  );
}

function partOf(scene: Scene, { shift, edges }: Panel, first: number, nodeCount: number): Scene {
  const { graph, fit, paths } = scene;
  const ends = (marks: Uint32Array) => marks.subarray(...edges).map((mark) => mark - first);
  const nodes = sliced(scene, 'nodes', first, first + nodeCount);
  const belongs = scene.belongs?.subarray(first, first + nodeCount);
  return {
    ...scene,
    panels: undefined,
    graph: { ...graph, nodeCount, source: ends(graph.source), target: ends(graph.target) },
    nodes: belongs ? { ...nodes, label: masked(nodes.label, belongs) } : nodes,
    edges: sliced(scene, 'edges', ...edges),
    xy: scene.xy.subarray(2 * first, 2 * (first + nodeCount)),
    fit: { ...fit, offsetX: fit.offsetX + shift[0], offsetY: fit.offsetY + shift[1] },
    paths: paths && { ...paths, shifts: undefined },
    belongs,
    raised: scene.raised?.subarray(first, first + nodeCount),
    arrowless: scene.arrowless?.subarray(...edges),
  };
}

const partsOf = remember(
  (scene: Scene) => [scene.xy, scene.nodes, scene.edges, scene.panels, scene.theme],
  (scene) => {
    const { panels = [], graph } = scene;
    const marks = graph.nodeCount / panels.length;
    return panels.map((panel, index) => partOf(scene, panel, index * marks, marks));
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
  label: (part: Scene, camera: Camera, focus: readonly number[]) => Graphic[],
): Graphic[] {
  return (scene.panels ?? []).flatMap(({ heading, box }, index) => {
    const plot = onScreen(box, camera, scene.plot);
    if (!(plot.width > 0 && plot.height > 0)) return [];
    const part = partsOf(scene)[index];
    const { nodeCount } = part.graph;
    const own = focus.filter((mark) => Math.floor(mark / nodeCount) === index);
    const focused = own.map((mark) => mark % nodeCount);
    return [...headingGraphics(scene, heading, plot), ...label({ ...part, plot }, camera, focused)];
  });
}
