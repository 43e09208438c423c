/** From a call's arguments to a checked Figure. */
import { bindFacet, bindLayout } from '../core/binding/bind-layout.js';
import { makeFigure, type DrawOptions as Settings } from '../core/binding/build.js';
import type { Figure } from '../core/figure/figure.js';
import { toGraph, type GraphLike } from '../core/io/formats/objects.js';
import { isObject } from '../core/guards.js';
import { checkAll } from '../core/scene/check.js';
import { directResolver } from '../core/scene/direct.js';
import { heightFor } from '../core/transforms/facet/grid.js';
import type { Data } from './descriptor.js';
import { upToDate } from './follow.js';
import { SavedFigure } from './saved.js';

export interface Warned {
  /** Hears what is allowed but probably unwanted. By default, `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** What a picture shows, on screen or in a file. */
export interface PictureOptions extends Omit<Settings, 'facet'>, Warned {
  /** Small multiples: a panel for each value of the nodes' data, or else of the edges'. */
  readonly facet?: { readonly nodes?: Data; readonly edges?: Data; readonly columns?: number };
}

/** A graph in any form, or a picture that `load` reopened. */
export type Drawable = GraphLike | SavedFigure;

function newFigure(data: GraphLike, { facet, ...settings }: PictureOptions): Figure {
  const graph = toGraph(data);
  const panels = facet !== undefined && {
    facet: isObject(facet) ? bindFacet(facet, graph) : facet,
  };
  const figure = makeFigure(graph, { ...settings, ...panels });
  return { ...figure, layout: bindLayout(figure.layout, graph) };
}

/** `saved`, with whatever `options` name in place of its own. */
function restyled(saved: Figure, options: PictureOptions): Figure {
  const given = newFigure(saved.graph, options);
  const isLaidOutAgain = given.filter && (given.filter.relayout || saved.filter?.relayout);
  const unplaced = { moved: undefined, settled: undefined, camera: undefined };
  return {
    // Settled positions, dragged nodes and the camera belong to the saved layout.
    ...(options.layout === undefined ? saved : given),
    ...(isLaidOutAgain && unplaced),
    nodes: { ...saved.nodes, ...given.nodes },
    edges: { ...saved.edges, ...given.edges },
    options: { ...saved.options, ...given.options },
    filter: given.filter ?? saved.filter,
  };
}

function withRoomForPanels(figure: Figure): Figure {
  if (figure.options.height !== undefined) return figure;
  const partition = directResolver().partition(figure);
  if (partition === undefined) return figure;
  return { ...figure, options: { ...figure.options, height: heightFor(partition) } };
}

/** Throws at the call that made a mistake, before any heavy work. */
export function checkedFigure(
  source: Drawable,
  { onWarning = console.warn, ...options }: PictureOptions,
): Figure {
  const figure = upToDate(
    source instanceof SavedFigure ? restyled(source.figure, options) : newFigure(source, options),
  );
  for (const warning of checkAll(figure)) onWarning(warning);
  return withRoomForPanels(figure);
}
