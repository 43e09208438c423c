import type { Graph, Target } from '../../../data/graph.js';
import { addShapes } from '../foreign-looks.js';
import { withStyle } from '../styling.js';
import type { Fields } from './fields.js';

/** How a format keeps its looks. */
export interface Looks {
  readonly nodeSize: string;
  readonly edgeSize: string;
  readonly yDown: boolean;
}

function find({ ownFields, declaredFields }: Fields, name: string) {
  return ownFields.get(name)?.attribute ?? declaredFields.get(name)?.attribute;
}

function channelsOf(fields: Fields, sizeName: string) {
  const [label, color, size] = ['label', 'color', sizeName].map((name) => find(fields, name)?.name);
  return { label, color, size };
}

function positionOf(nodes: Fields, yDown: boolean) {
  const [x, y] = [find(nodes, 'x'), find(nodes, 'y')];
  if (x?.column.type !== 'number' || y?.column.type !== 'number') return undefined;
  return { x: x.name, y: y.name, yDown };
}

/** Makes the file's own labels, colours, sizes, shapes and positions the picture's defaults. */
export function withLooks(graph: Graph, fields: Record<Target, Fields>, looks: Looks): Graph {
  const nodes = [...graph.nodes];
  const shape = addShapes(nodes, graph.nodeCount);
  const position = positionOf(fields.nodes, looks.yDown);
  return withStyle(
    { ...graph, nodes, styling: { ...graph.styling, ...(position && { position }) } },
    {
      nodes: { ...channelsOf(fields.nodes, looks.nodeSize), shape },
      edges: channelsOf(fields.edges, looks.edgeSize),
    },
  );
}
