import { GraphinkError, quote } from '../errors.js';
import { columnLength, type Column } from '../graph/column.js';
import type { Attribute, Graph } from '../graph/graph.js';
import { checkSize } from '../graph/limit.js';
import { remember } from '../scene/remember.js';
import { FIGURE_VERSION, type Figure } from './figure.js';
import { checkOptions } from './options.js';

function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new GraphinkError(`this is not a valid figure: ${problem}.`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkColumn(column: Column, count: number, name: string): void {
  demand(isRecord(column), `${name} is not a column`);
  const isSound =
    column.type === 'category'
      ? ArrayBuffer.isView(column.codes) && Array.isArray(column.levels)
      : ArrayBuffer.isView(column.values);
  demand(isSound && columnLength(column) === count, `${name} does not hold ${count} values`);
}

function checkAttributes(attributes: readonly Attribute[], count: number): void {
  demand(Array.isArray(attributes), 'its attributes are not a list');
  for (const attribute of attributes as Attribute[]) {
    demand(typeof attribute?.name === 'string', 'an attribute has no name');
    if (attribute.column) checkColumn(attribute.column, count, quote(attribute.name));
  }
}

/** A plain loop, since `every` is ten times slower. */
function areNodes(ends: Uint32Array, nodeCount: number): boolean {
  for (let edge = 0; edge < ends.length; edge++) {
    if (!(ends[edge] >= 0 && ends[edge] < nodeCount)) return false;
  }
  return true;
}

/** Every restyle comes through here, with the same edges. */
const endsAtNodes = remember(
  ({ source, target, nodeCount }: Graph) => [source, target, nodeCount],
  ({ source, target, nodeCount }) => areNodes(source, nodeCount) && areNodes(target, nodeCount),
);

function checkGraph(graph: Graph): void {
  demand(isRecord(graph), 'it has no graph');
  const { nodeCount, source, target } = graph;
  checkColumn(graph.ids, nodeCount, 'the list of ids');
  const hasEnds = ArrayBuffer.isView(source) && ArrayBuffer.isView(target);
  demand(hasEnds && source.length === target.length, 'its edges do not each have two ends');
  checkSize(nodeCount, source.length);
  demand(endsAtNodes(graph), 'an edge ends at no node');
  checkAttributes(graph.nodes, nodeCount);
  checkAttributes(graph.edges, source.length);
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
  const figure = { ...defaults, ...value } as unknown as Figure;
  for (const part of ['nodes', 'edges', 'layout', 'options'] as const) {
    demand(isRecord(figure[part]), `its ${quote(part)} is not an object`);
  }
  checkGraph(figure.graph);
  checkOptions(figure.options, figure.graph);
  const { moved, settled, graph } = figure;
  demand(!settled || settled.length === 2 * graph.nodeCount, 'its settled layout lacks positions');
  demand(!moved || moved.xy?.length === 2 * moved.nodes?.length, 'its moved nodes lack positions');
  return figure;
}
