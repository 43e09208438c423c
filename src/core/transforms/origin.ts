/** Between the Figure's elements and the rows that show them. */
import { indicesUpTo } from '../arrays.js';
import type { Target } from '../data/graph.js';
import { remember } from '../memo.js';
import type { Network, Symbols } from '../primitives/table.js';

/** The index in the Figure of the element that a row shows. */
export function originOf(network: Network, target: Target, row: number): number {
  return network[target].origin?.[row] ?? row;
}

/** Which of the layout's places a row of the nodes has. */
export function placeOf({ place, origin }: Symbols, row: number): number {
  return (place ?? origin)?.[row] ?? row;
}

/**
 * For each of the Figure's nodes up to the last that is drawn, its row, or -1. Of several copies it
 * is the first in a panel that the node belongs to.
 */
export const nodeRows = remember(
  ({ nodes, edges }: Network) => [nodes.origin ?? edges.source, nodes.count, nodes.belongs],
  ({ nodes: { origin, count, belongs } }) => {
    const nodes = origin ?? indicesUpTo(count);
    const rows = new Int32Array(nodes.reduce((most, node) => Math.max(most, node + 1), 0)).fill(-1);
    nodes.forEach((node, row) => {
      if (rows[node] < 0 || (belongs?.[row] && !belongs[rows[node]])) rows[node] = row;
    });
    return rows;
  },
);

/** The row of one of the Figure's elements, or -1 if it is not drawn. */
export function drawnIndex(network: Network, target: Target, element: number): number {
  const { origin } = network[target];
  if (!origin) return element;
  return target === 'edges' ? origin.indexOf(element) : (nodeRows(network).at(element) ?? -1);
}
