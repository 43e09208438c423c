import { GraphinkError, oneOf } from '../../errors.js';
import { plural } from '../../data/describe.js';
import { topologyOf, type Topology } from '../../data/graph.js';
import { findNode, type NodeRef } from '../../mappings/node-ref.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import type { LayeredOptions } from './index.js';
import { asForest, layersOf } from './layers.js';

export interface Layered extends Arranged<'layered'> {
  readonly direction?: LayeredOptions['direction'];
  /** With a root, layers lead away from it, whichever way the edges point. */
  readonly root?: NodeRef;
}

const DIRECTIONS = ['down', 'up', 'right', 'left'] as const;
/** Dagre slows down quickly with size, and recurses once for each layer. */
const MOST = { nodes: 2000, edges: 4000, layers: 500, inForest: 200_000 };

function checkSize(graph: Topology, root?: number): void {
  const [nodes, edges] = [graph.nodeCount, graph.source.length];
  const isSmall = nodes <= MOST.nodes && edges <= MOST.edges;
  if (nodes <= MOST.inForest && edges <= 2 * MOST.inForest) {
    const { layer, links } = layersOf(graph, root);
    if (asForest(links) || (isSmall && layer.every((own) => own < MOST.layers))) return;
  }
  const size = isSmall ? 'more layers' : `${plural(nodes, 'node')} and ${plural(edges, 'edge')}`;
  throw new GraphinkError(
    `layered takes up to ${plural(MOST.nodes, 'node')} and ${plural(MOST.edges, 'edge')}` +
      ` in ${plural(MOST.layers, 'layer')}, or` +
      ` trees of up to ${plural(MOST.inForest, 'node')}, but this graph has` +
      ` ${size}. Draw a part of it, or use "force".`,
  );
}

export function placeInLayers(layout: Layered, context: LayoutContext): Placement {
  const direction = oneOf('`direction`', layout.direction ?? 'down', DIRECTIONS);
  const root = layout.root && findNode(layout.root, context).index;
  const graph = topologyOf(context.graph);
  checkSize(graph, root);
  const options = { direction, root };
  return { xy: context.run({ kind: 'layered', label: 'Laying out', graph, options }), spacing: 1 };
}
