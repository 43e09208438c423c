import { GraphinkError, quote } from '../errors.js';
import { FIGURE_VERSION, type Figure } from './figure.js';
import { checkOptions } from './options.js';
import { readGraphPart } from './read-graph.js';

function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new GraphinkError(`this is not a valid figure: ${problem}.`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the shape of decoded data. Mappings and the layout are checked as they are evaluated. */
export function readFigure(value: unknown): Figure {
  demand(isRecord(value) && typeof value.version === 'number', 'it has no format version');
  if (value.version > FIGURE_VERSION) {
    throw new GraphinkError(
      `this figure has format version ${value.version}, and this graphink reads up to ` +
        `${FIGURE_VERSION}. Upgrade graphink to open it.`,
    );
  }
  const defaults = { nodes: {}, edges: {}, layout: { kind: 'auto' }, options: {} };
  const figure = { ...defaults, ...value, graph: readGraphPart(value.graph) } as unknown as Figure;
  for (const part of ['nodes', 'edges', 'layout', 'options'] as const) {
    demand(isRecord(figure[part]), `its ${quote(part)} is not an object`);
  }
  checkOptions(figure.options, figure.graph);
  const { moved, settled, graph } = figure;
  demand(!settled || settled.length === 2 * graph.nodeCount, 'its settled layout lacks positions');
  demand(!moved || moved.xy?.length === 2 * moved.nodes?.length, 'its moved nodes lack positions');
  return figure;
}
