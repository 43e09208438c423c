import { parseCss } from '../../color/css.js';
import { columnFrom, type Column } from '../../data/column.js';
import type { Attribute, Graph, Styling, Target } from '../../data/graph.js';

/** For each channel, the attribute that would hold it. */
type Wanted = Partial<Record<'label' | 'color' | 'size' | 'shape', string>>;

export function columnNamed(attributes: readonly Attribute[], name?: string): Column | undefined {
  return attributes.find((attribute) => attribute.name === name)?.column;
}

/** `wanted`, with underscores after it until no attribute has that name. */
export function freeName(attributes: readonly Attribute[], wanted: string): string {
  return columnNamed(attributes, wanted) ? freeName(attributes, `${wanted}_`) : wanted;
}

function suits(channel: string, column: Column): boolean {
  if (channel === 'label') return true;
  if (column.type !== 'category') {
    // One size for all says nothing, since every program has its own unit.
    const first = column.values.find(Number.isFinite);
    return channel === 'size' && column.values.some((size) => size !== first);
  }
  const isColor = (level: unknown) => typeof level === 'string' && parseCss(level) !== null;
  return channel === 'shape' || (channel === 'color' && column.levels.every(isColor));
}

/** Makes the `wanted` attributes the picture's defaults, where they exist and their values suit. */
export function withStyle(graph: Graph, wanted: Record<Target, Wanted>): Graph {
  const channels = (target: Target) => {
    const found = Object.entries(wanted[target]).filter(([channel, name]) => {
      const column = columnNamed(graph[target], name);
      return column && suits(channel, column);
    });
    if (found.length === 0) return undefined;
    return { [target]: { ...graph.styling?.[target], ...Object.fromEntries(found) } };
  };
  const styling: Styling = { ...graph.styling, ...channels('nodes'), ...channels('edges') };
  return Object.keys(styling).length > 0 ? { ...graph, styling } : graph;
}

/** Sets the direction from which edges have arrows. With no edges, it stays as it is. */
export function withArrows(graph: Graph, arrows: readonly boolean[]): Graph {
  if (arrows.length === 0) return graph;
  if (arrows.every((arrow) => arrow === arrows[0])) return { ...graph, directed: arrows[0] };
  const name = freeName(graph.edges, 'directed');
  return {
    ...graph,
    directed: true,
    edges: [...graph.edges, { name, column: columnFrom(arrows) }],
    styling: { ...graph.styling, edges: { ...graph.styling?.edges, directed: name } },
  };
}

/** Adds screen coordinates. Some writers put every node in one place, to mean that they have none. */
export function withScreenPositions(graph: Graph, xs: Float64Array, ys: Float64Array): Graph {
  const varies = (values: Float64Array) => {
    const first = values.find(Number.isFinite);
    return values.some((value) => Number.isFinite(value) && value !== first);
  };
  if (!varies(xs) && !varies(ys)) return graph;
  const [x, y] = [freeName(graph.nodes, 'x'), freeName(graph.nodes, 'y')];
  return {
    ...graph,
    nodes: [
      ...graph.nodes,
      { name: x, column: { type: 'number', values: xs } },
      { name: y, column: { type: 'number', values: ys } },
    ],
    styling: { ...graph.styling, position: { x, y, yDown: true } },
  };
}
