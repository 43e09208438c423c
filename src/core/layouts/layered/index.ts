import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import { max, min, range, sort } from 'd3-array';
import { hierarchy, tree } from 'd3-hierarchy';
import type { Topology } from '../../data/graph.js';
import type { Progress } from '../../data/measures/catalogue.js';
import { asForest, layersOf, type Layers } from './layers.js';

export interface LayeredOptions {
  readonly direction: 'down' | 'up' | 'right' | 'left';
  readonly root?: number;
}

/** Dagre's time grows with the layers that edges cross, so past so many the longest have no say. */
const MOST_CROSSED = 4000;
/** The width of a typical output over its height. */
const ASPECT = 1.5;
/** Nodes of one layer are at least 1 apart. */
const LEAST_LAYER_GAP = 1.2;

function arrangeForest({ nodeCount, source, target }: Topology, growsBackwards: boolean) {
  // Linked here, since `hierarchy` takes quadratic time to measure a deep tree.
  const nodes = range(nodeCount + 1).map((node) => hierarchy(node));
  const top = nodes[nodeCount];
  source.forEach((parent, edge) => (nodes[target[edge]].parent = nodes[parent]));
  const members = nodes.slice(0, nodeCount);
  for (const node of members) {
    node.parent ??= top;
    node.parent.children ??= [];
    node.parent.children.push(node);
  }
  tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.5))(top);
  // Trees are packed level with each other's roots, so their layers must be counted from there.
  const depth = new Int32Array(nodeCount + 1).fill(-1);
  top.eachBefore(({ data, parent }) => {
    if (parent) depth[data] = depth[parent.data] + 1;
  });
  const deepest = max(depth) ?? 0;
  const layer = depth.slice(0, nodeCount).map((own) => (growsBackwards ? deepest - own : own));
  return { layer, across: members.map(({ x = 0 }) => x) };
}

function acrossLayers({ layer, links }: Layers, progress?: Progress): number[] {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  // Dagre keeps every other rank for edge labels, and the first for a root of its own.
  const ranker = (ranked: typeof graph) => {
    for (const name of ranked.nodes()) ranked.node(name).rank = 2 * (layer[Number(name)] ?? -1) + 2;
  };
  // The default search for cycles recurses, and its types leave out that a ranker can be a function.
  const settings = { nodesep: 1, edgesep: 0.4, acyclicer: 'greedy', ranker };
  graph.setGraph(settings as unknown as GraphLabel);
  layer.forEach((_, node) => graph.setNode(String(node), { width: 0, height: 0 }));
  const span = (edge: number) => layer[links.target[edge]] - layer[links.source[edge]];
  let crossed = 0;
  for (const edge of sort(range(links.source.length), span)) {
    crossed += span(edge) - 1;
    if (crossed > MOST_CROSSED) break;
    graph.setEdge(String(links.source[edge]), String(links.target[edge]), {});
  }
  layout(graph, {
    useDynamic: false,
    customOrder: (ranked, order) => {
      progress?.(0.2);
      order(ranked, {});
      progress?.(0.8);
    },
  });
  return Array.from(layer, (_, node) => graph.node(String(node)).x ?? 0);
}

/** x0, y0, x1, y1… with the layers as far apart as suits a wide output. */
export function layered(graph: Topology, options: LayeredOptions, progress?: Progress) {
  const { direction, root } = options;
  const layers = layersOf(graph, root);
  const forest = asForest(layers.links);
  const { layer: layerOf, across } = forest
    ? arrangeForest(forest, forest !== layers.links)
    : { layer: layers.layer, across: acrossLayers(layers, progress) };
  const isUpright = direction === 'down' || direction === 'up';
  const first = min(across) ?? 0;
  const breadth = (max(across) ?? 0) - first;
  const depth = isUpright ? breadth / ASPECT : breadth * ASPECT;
  const gap = Math.max(LEAST_LAYER_GAP, depth / (max(layerOf) || 1));
  const step = direction === 'down' || direction === 'left' ? -gap : gap;
  const xy = new Float64Array(2 * graph.nodeCount);
  layerOf.forEach((layer, node) => {
    const along = layer === 0 ? 0 : layer * step;
    xy.set(isUpright ? [across[node] - first, along] : [along, first - across[node]], 2 * node);
  });
  return xy;
}
