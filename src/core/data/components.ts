import type { Topology } from './graph.js';

/**
 * Weak components. `of[v]` is node v's component; they are numbered by descending size, and
 * equal ones by their first node.
 */
export function components(graph: Topology): { count: number; of: Int32Array } {
  const { nodeCount, source, target } = graph;
  const parent = new Int32Array(nodeCount).map((_, node) => node);
  const rootOf = (node: number): number => {
    while (parent[node] !== node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  };
  for (let edge = 0; edge < source.length; edge++) {
    const a = rootOf(source[edge]);
    const b = rootOf(target[edge]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  const size = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) size[rootOf(node)]++;
  const roots = parent.filter((root, node) => root === node);
  roots.sort((a, b) => size[b] - size[a] || a - b);
  const rank = new Int32Array(nodeCount);
  roots.forEach((root, index) => (rank[root] = index));
  return { count: roots.length, of: rank.map((_, node) => rank[rootOf(node)]) };
}
