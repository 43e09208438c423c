import { GraphinkError, oneOf } from '../errors.js';
import { plural } from '../graph/describe.js';
import { topologyOf, type Topology } from '../graph/graph.js';
import { findNode, type NodeRef } from '../mappings/neighborhood.js';
import type { LayeredOptions } from './layered/index.js';
import { asForest, layersOf } from './layered/layers.js';
import type { Arranged, LayoutContext, Placement } from './layout.js';

export interface Layered extends Arranged<'layered'> {
  readonly direction?: LayeredOptions['direction'];
  /** With a root, a node's layer is its distance from it, whichever way the edges point. */
  readonly root?: NodeRef;
}

const DIRECTIONS = ['down', 'up', 'right', 'left'] as const;
const MOST = { nodes: 2000, edges: 4000, inForest: 200_000 };

function checkSize(graph: Topology, root?: number): void {
  const [nodes, edges] = [graph.nodeCount, graph.source.length];
  if (nodes <= MOST.nodes && edges <= MOST.edges) return;
  const mayBeForest = nodes <= MOST.inForest && edges <= 2 * MOST.inForest;
  if (mayBeForest && asForest(layersOf(graph, root).links)) return;
  throw new GraphinkError(
    `layered takes up to ${plural(MOST.nodes, 'node')} and ${plural(MOST.edges, 'edge')}, or` +
      ` trees of up to ${plural(MOST.inForest, 'node')}, but this graph has` +
      ` ${plural(nodes, 'node')} and ${plural(edges, 'edge')}. Draw a part of it, or use "force".`,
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
