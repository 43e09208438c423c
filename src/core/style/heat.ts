/** Where edges are cells, colour shows the quantity that width shows on lines. */
import type { Column } from '../data/column.js';
import type { Graph } from '../data/graph.js';
import type { ChannelName } from '../figure/channels.js';
import type { Figure } from '../figure/figure.js';
import { traitsOf } from '../layouts/catalogue.js';
import type { Field } from '../mappings/descriptors.js';
import { namesData, type Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { uniform } from '../mappings/series.js';
import { remember } from '../memo.js';
import type { EdgeStyle, Resolved, Style } from '../scene/scene.js';
import { impliedByGraph } from './implied.js';

/** From light to dark, less the ends that would vanish on a light or a dark page. */
const RAMP = { cmap: 'YlGnBu', outRange: [0.18, 0.9] } as const;
/** Where the largest value is so many times the median, a linear scale leaves most cells alike. */
const SKEWED = 12;

/** The sizes that a graph asks for itself, such as an aggregate's counts. */
const ownSizes = remember(
  ({ graph }: Source) => [graph.source, graph.styling],
  (source) => impliedByGraph(source, { target: 'edges', channel: 'size' }),
);

/** The data that an automatic or sequential mapping of the edges reads. */
function fieldOf(graph: Graph, mapping?: Mapping): Field | undefined {
  if (mapping?.kind !== 'auto' && mapping?.kind !== 'sequential') return undefined;
  const { field } = mapping;
  return typeof field === 'string' && !namesData(graph, 'edges', field) ? undefined : field;
}

function attributeOf(field?: Field): string | undefined {
  if (typeof field !== 'object') return field;
  return 'attribute' in field ? field.attribute : undefined;
}

function columnOf(graph: Graph, field: Field): Column | undefined {
  if (typeof field === 'object' && 'column' in field) return field.column;
  return graph.edges.find(({ name }) => name === attributeOf(field))?.column;
}

const colorMapping = remember(
  ({ size, column }: { size: Mapping; field: Field; column?: Column }) => [size, column],
  ({ size, field, column }): Mapping => {
    const shared = { field, title: size.title, legend: size.legend };
    if (column?.type === 'category') return { kind: 'auto', ...shared };
    const sorted = column?.values.filter(Number.isFinite).sort() ?? [];
    const [least, median, most] = [0, sorted.length >> 1, -1].map((at) => sorted.at(at) ?? 0);
    if (least < 0 && most > 0) return { kind: 'auto', ...shared };
    const scale = least > 0 && most > SKEWED * median ? 'log' : 'lin';
    return { kind: 'sequential', ...shared, ...RAMP, scale };
  },
);

function hasCells({ graph, layout }: Figure): boolean {
  return traitsOf(layout).drawsCells?.(layout, graph) ?? false;
}

/** A warning for a mapping that only lines can show. */
export function unshownByCells(figure: Figure, channel: ChannelName): string | undefined {
  if (channel !== 'dash' && channel !== 'curve') return undefined;
  if (!figure.edges[channel] || !hasCells(figure)) return undefined;
  return `the cells of a matrix have no ${channel}. Use \`edgeColor\`, or another layout.`;
}

/** The colours of the cells, unless the user or the graph's file chose them. */
export function heatOf(figure: Figure, source: Source): Mapping | undefined {
  const { graph, edges } = figure;
  if (!hasCells(figure)) return undefined;
  if (edges.color || graph.styling?.edges?.color !== undefined) return undefined;
  const size = edges.size ?? ownSizes(source);
  const field = fieldOf(graph, size);
  if (!size || field === undefined) return undefined;
  return colorMapping({ size, field, column: columnOf(graph, field) });
}

/** Whether colour says all that size would. Sizes that the user spelled out always stay. */
function isSizeRedundant(figure: Figure, source: Source): boolean {
  const { graph, edges } = figure;
  if (heatOf(figure, source)) return edges.size?.kind !== 'sequential';
  const [own, colored] = [ownSizes(source), edges.color].map((mapping) =>
    attributeOf(fieldOf(graph, mapping)),
  );
  return !edges.size && own !== undefined && own === colored;
}

const UNMAPPED: Resolved = { ...uniform(1), guides: [], explicit: false };

/** What the legend of the sizes says about edges that are left out, which still holds without it. */
function remarksOf({ guides }: Resolved): Resolved['guides'] {
  return guides.flatMap(({ remark }) => (remark ? [{ title: '', entries: [], remark }] : []));
}

const cellStyle = remember(
  (cells: { edges: EdgeStyle; isFull: boolean; isOpaque: boolean }) => [
    cells.edges,
    cells.isFull,
    cells.isOpaque,
  ],
  ({ edges, isFull, isOpaque }): EdgeStyle => ({
    ...edges,
    size: isFull ? { ...UNMAPPED, guides: remarksOf(edges.size) } : edges.size,
    alpha: isOpaque ? UNMAPPED : edges.alpha,
  }),
);

/** `style`, with opaque cells that are left to fill their places where colour shows their quantity. */
export function withFullCells(figure: Figure, source: Source, style: Style): Style {
  if (!hasCells(figure)) return style;
  const [isFull, isOpaque] = [isSizeRedundant(figure, source), !figure.edges.alpha];
  return { ...style, edges: cellStyle({ edges: style.edges, isFull, isOpaque }) };
}
