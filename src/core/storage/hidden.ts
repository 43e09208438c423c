/** Keeps the attributes that `tooltip` hides out of what is stored. */
import { GraphinkError } from '../errors.js';
import { numberColumn } from '../data/column.js';
import { countOf, type Target } from '../data/graph.js';
import { computeMeasure } from '../data/measures/compute.js';
import { MissingColumn, type Source } from '../mappings/field.js';
import { at } from '../mappings/series.js';
import { check, checkEverySlot } from '../scene/check.js';
import { sizesOf } from '../scene/positions.js';
import { resolveChannel } from '../style/channel.js';
import { listHighlights } from '../style/picks.js';
import { LIGHT } from '../style/theme.js';
import type { Figure } from '../figure/figure.js';
import { withoutBareNames } from './stored.js';

const ANY_SIZE = { kind: 'fixed', value: 1 } as const;

type IsVisible = (target: Target, name: string) => boolean;

/** Whether an attribute is in the tooltips, or is read by the picture as it is now. */
function visibility(figure: Figure): IsVisible {
  const shown = new Set(figure.options.tooltip || []);
  const current = { ...figure, layout: { ...figure.layout, sizes: ANY_SIZE } };
  const reads = checkEverySlot(current).flatMap((slot) => slot.reads);
  listHighlights(figure.options.highlights ?? [], {
    graph: figure.graph,
    measure: ({ target }) => ({ values: new Float64Array(countOf(figure.graph, target)) }),
    onRead: (target, name) => reads.push({ target, name }),
  });
  return (target, name) =>
    shown.has(name) || reads.some((read) => read.target === target && read.name === name);
}

/** Undefined if the data is gone, which only a layout that takes no notice of sizes survives. */
function sizeReads(figure: Figure) {
  try {
    return check(figure, 'nodes.size').reads;
  } catch (error) {
    if (error instanceof MissingColumn || error instanceof GraphinkError) return undefined;
    throw error;
  }
}

/** The layout may have left room for sizes that are no longer shown. It needs only their pixels. */
function layoutWithoutHidden(figure: Figure, isVisible: IsVisible): Figure['layout'] {
  const earlier = { ...figure, filter: undefined, nodes: { size: sizesOf(figure) } };
  const reads = sizeReads(earlier);
  if (!reads) return { ...figure.layout, sizes: ANY_SIZE };
  if (reads.every(({ target, name }) => isVisible(target, name))) return figure.layout;
  const { graph } = figure;
  const source: Source = { graph, measure: (request) => computeMeasure(graph, request) };
  const sizes = resolveChannel(
    source,
    { target: 'nodes', channel: 'size' },
    sizesOf(figure),
    LIGHT,
  );
  const pixels = Array.from({ length: figure.graph.nodeCount }, (_, node) => at(sizes, node));
  return { ...figure.layout, sizes: { kind: 'fixed', column: numberColumn(pixels) } };
}

/** `figure` without a trace of the attributes that are neither drawn nor shown in tooltips. */
export function withoutHidden(figure: Figure): Figure {
  const { graph, options } = figure;
  if (options.tooltip === undefined) return withoutBareNames(figure);
  const isVisible = visibility(figure);
  const visible = (target: Target) => graph[target].filter(({ name }) => isVisible(target, name));
  return withoutBareNames({
    ...figure,
    graph: { ...graph, nodes: visible('nodes'), edges: visible('edges') },
    layout: layoutWithoutHidden(figure, isVisible),
  });
}
