import { indicesWhere } from '../../core/arrays.js';
import { adjacency, type Adjacency } from '../../core/graph/adjacency.js';
import { nodeMarks, originOf, type Drawn } from '../../core/scene/origin.js';

/** The orders in which the keyboard visits the nodes that are drawn, in the Figure's indices. */
export class Tour {
  /** Each node once, however many marks it has, with the best connected first. */
  readonly nodes: Uint32Array;
  private readonly marks: Int32Array;
  private readonly links: Adjacency;

  constructor(drawn: Drawn) {
    const { graph } = drawn;
    const nodeOf = (mark: number) => originOf(drawn, 'nodes', mark);
    this.marks = nodeMarks(drawn);
    const nodeCount = this.marks.length;
    const ends = { source: graph.source.map(nodeOf), target: graph.target.map(nodeOf) };
    this.links = adjacency({ ...graph, ...ends, nodeCount }, 'both');
    this.nodes = this.ranked(indicesWhere(nodeCount, (node) => this.marks[node] >= 0));
  }

  markOf(node: number): number | undefined {
    return this.marks[node] >= 0 ? this.marks[node] : undefined;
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
