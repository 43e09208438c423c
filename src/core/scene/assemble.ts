/** Puts a Scene together from a Figure's evaluated parts. Each step remembers its result. */
import { summarize } from '../data/describe.js';
import { hasFirstDefaults } from '../data/graph.js';
import type { Figure, Options } from '../figure/figure.js';
import { placeFurniture } from '../guides/legend/index.js';
import type { Placement } from '../layouts/layout.js';
import { placesOf } from '../layouts/points.js';
import type { Shown, Source } from '../mappings/field.js';
import { layersOf } from '../marks/index.js';
import type { Memo } from '../memo.js';
import { bulgeOf, isStraight } from '../primitives/path/bulge.js';
import { edgeOverhang, maxNodeRadius } from '../primitives/path/sizes.js';
import type { Network } from '../primitives/table.js';
import { withStyledHighlights } from '../style/picks.js';
import { guidesOf } from '../style/series.js';
import type { Theme } from '../style/theme.js';
import { inPanels, type Panel } from '../transforms/facet/copies.js';
import { gridOf } from '../transforms/facet/grid.js';
import type { Partition } from '../transforms/facet/partition.js';
import { describeShown, filtered, recounted } from '../transforms/filter/apply.js';
import { fitWithDragged } from './fit/dragged.js';
import { fitTo, toPixels } from './fit/plain.js';
import { firstPlot, fitAround } from './fit/room.js';
import { placedNetwork, stableNetwork, unplacedNetwork, type Arrangement } from './network.js';
import type { Box, Fit, Frame, Scene, Style } from './scene.js';

const NO_PANELS: readonly Panel[] = [];

interface Parts {
  readonly source: Source;
  readonly arrangement: Arrangement;
  /** For the Figure's elements. */
  readonly style: Style;
  /** Of each of the layout's places, dragged or not, in its units. */
  readonly positions: Float64Array;
  readonly shown?: Shown;
  readonly partition?: Partition;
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
    () => placeFurniture(guidesOf(recounted(style, shown)), style, options, frame, theme),
  );
  return { plot: memo.stable('plot', plot), furniture: graphics };
}

function fitOf(
  memo: Memo,
  { moved }: Figure,
  network: Network,
  placement: Placement,
  plot: Box,
  theme: Theme,
): Fit {
  const { nodes, edges } = network;
  // The margin only shrinks the picture, so a bulge measured without one is never too small.
  const bulge = memo.get('bulge', [placement, plot, edges.curve], () =>
    isStraight(edges.curve)
      ? 0
      : bulgeOf(edges, edges.curve, toPixels(placesOf(placement), fitTo(placement, plot, 0))),
  );
  const overhang = bulge + edgeOverhang(network);
  const found = memo.get('room', [placement, plot, nodes, overhang, moved], () =>
    fitWithDragged(placement, moved, { plot, nodeRadius: maxNodeRadius(network) }, (shown) =>
      fitAround({ placement: shown, plot, theme, nodes }, overhang),
    ),
  );
  return memo.get('fit', [placement, ...Object.values(found)], () => found);
}

export function assemble(
  memo: Memo,
  given: Figure,
  parts: Parts,
  frame: Frame,
  theme: Theme,
): Scene {
  const { source, arrangement, style, positions, shown, partition } = parts;
  const { placement } = arrangement;
  const figure = withStyledHighlights(memo, given, style, theme);
  const { plot, furniture } = furnitureOf(memo, figure.options, parts, frame, theme);
  const boxes = memo.get(
    'boxes',
    [partition, placement, plot],
    () => partition && gridOf(partition, placement, plot),
  );
  const room = boxes ? memo.get('first', [boxes], () => firstPlot(boxes, placement)) : plot;
  const unplaced = unplacedNetwork(memo, figure, source, style, arrangement);
  const fit = fitOf(memo, figure, unplaced, placement, room, theme);
  const xy = memo.get('xy', [positions, fit], () => toPixels(positions, fit));

  const whole = placedNetwork(memo, figure, unplaced, { placement, fit, xy });
  const one = shown ? filtered(memo, whole, shown) : whole;
  const faceted = partition && boxes && inPanels(memo, one, { partition, boxes, theme });

  const remark = shown && memo.get('remark', [shown], () => describeShown(shown));
  return {
    ...stableNetwork(memo, 'drawn', faceted ?? one),
    layers: layersOf({ figure, source, memo, furniture }),
    panels: faceted?.panels ?? NO_PANELS,
    width: frame.width,
    height: frame.height,
    theme,
    plot,
    fit,
    placement,
    hasFirstDefaults: hasFirstDefaults(figure.graph),
    summary: remark ? `${summarize(figure.graph)} ${remark}` : summarize(figure.graph),
  };
}
