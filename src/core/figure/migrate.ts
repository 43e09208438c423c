/** Brings a Figure of an earlier format version up to the current one. */
import type { Graph } from '../data/graph.js';
import { remember } from '../memo.js';
import { GraphinkError } from '../errors.js';
import { isRecord } from '../guards.js';
import { FIGURE_VERSION, type Figure } from './figure.js';
import { refuse } from './validators/parts.js';

/** Comes before all other checks, since any other complaint about a newer figure would mislead. */
export function checkVersion(value: unknown): void {
  if (!isRecord(value) || typeof value.version !== 'number') refuse('it', 'has no format version');
  if (value.version <= FIGURE_VERSION) return;
  throw new GraphinkError(
    `this figure has format version ${value.version}, and this graphink reads up to ` +
      `${FIGURE_VERSION}. Upgrade graphink to open it.`,
  );
}

const withFirstDefaults = remember(
  (graph: Graph) => [graph.source, ...Object.values(graph)],
  (graph): Graph => ({ ...graph, styling: { ...graph.styling, defaults: 1 } }),
);

/** Version 2 adds optional fields to version 1, and has other defaults. */
export function migrate(figure: Omit<Figure, 'version'> & { readonly version: number }): Figure {
  const graph = figure.version === 1 ? withFirstDefaults(figure.graph) : figure.graph;
  return { ...figure, graph, version: FIGURE_VERSION };
}
