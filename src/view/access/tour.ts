import { indicesWhere } from '../../core/arrays.js';
import { adjacency, type Adjacency } from '../../core/data/adjacency.js';
import type { Network } from '../../core/primitives/table.js';
import { nodeRows, originOf } from '../../core/transforms/origin.js';

/** The orders in which the keyboard visits the nodes that are drawn, in the Figure's indices. */
export class Tour {
  /** Each node once, however many rows it has, with the best connected first. */
  readonly nodes: Uint32Array;
  private readonly rows: Int32Array;
  private readonly links: Adjacency;

  constructor(scene: Network) {
    const { edges } = scene;
    const nodeOf = (row: number) => originOf(scene, 'nodes', row);
    this.rows = nodeRows(scene);
    const nodeCount = this.rows.length;
    const ends = { source: edges.source.map(nodeOf), target: edges.target.map(nodeOf) };
    this.links = adjacency({ directed: edges.directed, ...ends, nodeCount }, 'both');
    this.nodes = this.ranked(indicesWhere(nodeCount, (node) => this.rows[node] >= 0));
  }

  rowOf(node: number): number | undefined {
    return this.rows[node] >= 0 ? this.rows[node] : undefined;
  }

  neighbours(node: number): Uint32Array {
    const { start, node: others } = this.links;
    const ranked = this.ranked(others.slice(start[node], start[node + 1]));
    return ranked.filter((other, at) => other !== node && other !== ranked[at - 1]);
  }

  private ranked(nodes: Uint32Array): Uint32Array {
    const { start } = this.links;
    return nodes.sort((a, b) => start[b + 1] - start[b] - (start[a + 1] - start[a]) || a - b);
  }
}
