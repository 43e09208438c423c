import { sort } from 'd3-array';
import { adjacency, type Adjacency } from '../../data/adjacency.js';
import type { Topology } from '../../data/graph.js';
import { breadthFirst } from '../breadth-first.js';

export interface Layers {
  /** Each node's layer, from 0. */
  readonly layer: Int32Array;
  /** The edges but for loops, each once, and pointing to the later layer. */
  readonly links: Topology;
}

function around({ start, node }: Adjacency, centre: number): Uint32Array {
  return node.subarray(start[centre], start[centre + 1]);
}

/** Hops from `root`, and in the other components from the middle of a longest path. */
function byHops(graph: Topology, root?: number): Int32Array {
  const links = adjacency(graph, 'both');
  const [first, second, layer] = [0, 1, 2].map(() => new Int32Array(graph.nodeCount).fill(-1));
  const farthest = (from: number, hops: Int32Array) =>
    breadthFirst(links, from, hops).at(-1) ?? from;
  if (root !== undefined) breadthFirst(links, root, layer);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (layer[node] >= 0) continue;
    let middle = farthest(farthest(node, first), second);
    const half = second[middle] / 2;
    while (second[middle] > Math.ceil(half)) {
      const nearer = second[middle] - 1;
      middle = around(links, middle).find((other) => second[other] === nearer) ?? middle;
    }
    breadthFirst(links, middle, layer);
  }
  return layer;
}

/** An order in which only edges that close a cycle point backwards. */
function flowOrder(out: Adjacency, into: Adjacency): number[] {
  const next = out.start.slice(0, -1);
  const isSeen = new Uint8Array(next.length);
  const finished: number[] = [];
  const nodes = [...next.keys()];
  for (const first of [...nodes.filter((node) => around(into, node).length === 0), ...nodes]) {
    const path = isSeen[first] ? [] : [first];
    while (path.length > 0) {
      const node = path[path.length - 1];
      isSeen[node] = 1;
      if (next[node] === out.start[node + 1]) {
        finished.push(node);
        path.pop();
      } else {
        const other = out.node[next[node]++];
        if (!isSeen[other]) path.push(other);
      }
    }
  }
  return finished.reverse();
}

function pointedForwards(graph: Topology, level: Int32Array): Topology {
  const { nodeCount } = graph;
  const pairs = new Set<number>();
  graph.source.forEach((source, edge) => {
    const target = graph.target[edge];
    if (level[source] < level[target]) pairs.add(source * nodeCount + target);
    if (level[source] > level[target]) pairs.add(target * nodeCount + source);
  });
  const source = Uint32Array.from(pairs, (pair) => Math.floor(pair / nodeCount));
  const target = Uint32Array.from(pairs, (pair) => pair % nodeCount);
  return { nodeCount, directed: true, source, target };
}

/** Each node comes after its neighbours that are earlier in `order`, as late as shortens its edges. */
function layersFrom(graph: Topology, order: number[]): Layers {
  const turn = new Int32Array(graph.nodeCount);
  order.forEach((node, index) => (turn[node] = index));
  const links = pointedForwards(graph, turn);
  const [out, into] = [adjacency(links, 'out'), adjacency(links, 'in')];
  const layer = new Int32Array(graph.nodeCount);
  for (const node of order) {
    layer[node] = around(into, node).reduce((last, other) => Math.max(last, layer[other] + 1), 0);
  }
  for (const node of order.reverse()) {
    const later = around(out, node);
    if (later.length === 0 || later.length < around(into, node).length) continue;
    layer[node] = later.reduce((first, other) => Math.min(first, layer[other] - 1), Infinity);
  }
  return { layer, links };
}

/** Layers follow the arrows, unless there are none or there is a `root`. Nothing recurses. */
export function layersOf(graph: Topology, root?: number): Layers {
  if (graph.directed && root === undefined) {
    return layersFrom(graph, flowOrder(adjacency(graph, 'out'), adjacency(graph, 'in')));
  }
  // Hops alone would leave edges within a layer, where they would hide each other.
  const hops = byHops(graph, root);
  return layersFrom(
    graph,
    sort(hops.keys(), (node) => hops[node]),
  );
}

/** `links` from parent to child, if they form trees that all branch in the same direction. */
export function asForest(links: Topology): Topology | undefined {
  const { source, target } = links;
  if (new Set(target).size === target.length) return links;
  if (new Set(source).size === source.length) return { ...links, source: target, target: source };
  return undefined;
}
