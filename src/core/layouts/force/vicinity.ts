import { indicesWhere } from '../../arrays.js';
import type { Network } from './pulls.js';

/** Repulsion has all but died away at this distance. */
const CELL = 5;
/** Cells are numbered in columns this long. Two that share a number only cost a little time. */
const COLUMN = 1 << 15;

/**
 * What matters to the nodes that are not `held`: they, their edges and neighbours, and the nodes
 * around them. `nodes` gives the original of each node of the smaller `network`.
 */
export function vicinity(whole: Network, xy: Float64Array, held: Uint8Array) {
  const { nodeCount, source, target, pulls } = whole;
  const cellOf = (node: number): number =>
    Math.floor(xy[2 * node] / CELL) * COLUMN + Math.floor(xy[2 * node + 1] / CELL);
  const near = new Set<number>();
  for (let node = 0; node < nodeCount; node++) {
    if (held[node]) continue;
    for (let column = -COLUMN; column <= COLUMN; column += COLUMN) {
      for (let row = -1; row <= 1; row++) near.add(cellOf(node) + column + row);
    }
  }
  const matters = held.map((_, node) => Number(near.has(cellOf(node))));
  const edges = indicesWhere(source.length, (edge) => !held[source[edge]] || !held[target[edge]]);
  for (const edge of edges) matters[source[edge]] = matters[target[edge]] = 1;

  const place = new Uint32Array(nodeCount);
  const nodes = indicesWhere(nodeCount, (node) => matters[node]);
  nodes.forEach((node, index) => (place[node] = index));
  const network: Network = {
    nodeCount: nodes.length,
    directed: false,
    source: edges.map((edge) => place[source[edge]]),
    target: edges.map((edge) => place[target[edge]]),
    pulls: pulls && Float64Array.from(edges, (edge) => pulls[edge]),
  };
  return { nodes, network };
}
