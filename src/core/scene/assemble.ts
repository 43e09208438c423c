/** Puts a Scene together from a Figure's evaluated parts. Each step remembers its result. */
import { DEFAULT_ARROW_SIZE, type Figure, type Options } from '../figure/figure.js';
import type { Column } from '../data/column.js';
import { summarize } from '../data/describe.js';
import { placesOf } from '../layouts/points.js';
import type { Shown } from '../mappings/field.js';
import type { Memo } from '../memo.js';
import { finishedStyle, gatheredStyle, type Draft } from './draft.js';
import { bulgeOf, isStraight } from '../primitives/path/bulge.js';
import { arrowlessEdges } from '../marks/arrows.js';
import { edgeOverhang } from '../primitives/path/sizes.js';
import { inPanels } from '../transforms/facet/copies.js';
import { firstPlot, gridOf } from '../transforms/facet/grid.js';
import type { Partition } from '../transforms/facet/partition.js';
import { filtered, recounted } from '../transforms/filter/apply.js';
import { fitTo, toPixels } from './fit/plain.js';
import { fitAround } from './fit/room.js';
import { furnish } from '../guides/legend/index.js';
import type { Box, Fit, Frame, Scene, Style } from './scene.js';
import { guidesOf } from '../style/series.js';
import type { Theme } from '../style/theme.js';

interface Parts {
  readonly draft: Draft;
  /** For the Figure's elements. */
  readonly style: Style;
  /** Of every mark, dragged or not, in the layout's units. */
  readonly positions: Float64Array;
  readonly shown?: Shown;
  readonly partition?: Partition;
  /** Where direction is mixed, which edges have one. */
  readonly directions?: Column;
}

/** The title and the legends, and the plot that they leave, which stays one object while it can. */
function furnitureOf(
  memo: Memo,
  options: Options,
  { style, shown }: Parts,
  frame: Frame,
  theme: Theme,
) {
  const { plot, graphics } = memo.get(
    'furniture',
    [style.nodes, style.edges, shown, options, frame.width, frame.height, theme],
    () => furnish(guidesOf(recounted(style, shown)), style, options, frame, theme),
  );
  return { plot: memo.get('plot', Object.values(plot), () => plot), furniture: graphics };
}

/** Dragged nodes are left out of the fit, so that dragging one does not move the others. */
function fitOf(
  memo: Memo,
  { graph, placement }: Draft,
  gathered: Style,
  plot: Box,
  theme: Theme,
): Fit {
  const { nodes, edges } = gathered;
  // The margin only shrinks the picture, so a bulge measured without one is never too small.
  const bulge = memo.get('bulge', [placement, plot, edges.curve], () =>
    isStraight(edges.curve)
      ? 0
      : bulgeOf(graph, edges.curve, toPixels(placesOf(placement), fitTo(placement, plot, 0))),
  );
  const overhang = bulge + edgeOverhang({ graph, nodes, edges });
  const found = memo.get('room', [placement, plot, nodes, overhang], () =>
    fitAround({ placement, plot, theme, nodes }, overhang),
  );
  return memo.get('fit', [placement, ...Object.values(found)], () => found);
}

export function assemble(
  memo: Memo,
  figure: Figure,
  parts: Parts,
  frame: Frame,
  theme: Theme,
): Scene {
  const { options } = figure;
  const { draft, positions, partition, directions } = parts;
  const { graph, origin, placement } = draft;
  const { plot, furniture } = furnitureOf(memo, options, parts, frame, theme);
  const boxes = memo.get(
    'boxes',
    [partition, placement, plot],
    () => partition && gridOf(partition, placement, plot),
  );
  const room = boxes ? memo.get('first', [boxes], () => firstPlot(boxes, placement)) : plot;
  const gathered = gatheredStyle(memo, parts.style, draft);
  const fit = fitOf(memo, draft, gathered, room, theme);
  const whole: Scene = {
    ...finishedStyle(memo, figure, gathered, draft, fit),
    ...draft,
    theme,
    width: frame.width,
    height: frame.height,
    plot,
    fit,
    furniture,
    xy: memo.get('xy', [positions, fit], () => toPixels(positions, fit)),
    arrowScale: (options.arrowSize ?? DEFAULT_ARROW_SIZE) / DEFAULT_ARROW_SIZE,
    arrowless: memo.get(
      'arrowless',
      [directions, origin],
      () => directions && arrowlessEdges(directions, graph.source.length, origin),
    ),
    summary: summarize(figure.graph),
  };
  const scene = filtered(memo, whole, parts.shown);
  return partition && boxes ? inPanels(memo, scene, partition, boxes) : scene;
}
