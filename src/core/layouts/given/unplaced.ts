import { indicesUpTo } from '../../arrays.js';
import { adjacency } from '../../data/adjacency.js';
import type { Topology } from '../../data/graph.js';
import { seededRandom } from '../../random.js';
import { boundsOf, isPlaced, pointOf } from '../points.js';
import { saturated, unitFor } from '../../magnitude.js';

function isComplete(xy: Float64Array): boolean {
  for (let node = 0; 2 * node < xy.length; node++) if (!isPlaced(xy, node)) return false;
  return true;
}

/**
 * Fills in the nodes of `xy` that have no position: near their placed neighbours, or else in rows
 * under the rest.
 */
export function placeTheRest(graph: Topology, xy: Float64Array): void {
  if (isComplete(xy)) return;
  const unit = unitFor(xy);
  const scaled = xy.map((value) => value / unit);
  placeInSafeUnit(graph, scaled);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (isPlaced(xy, node)) continue;
    xy.set(
      pointOf(scaled, node).map((value) => saturated(value * unit)),
      2 * node,
    );
  }
}

function placeInSafeUnit(graph: Topology, xy: Float64Array): void {
  const all = indicesUpTo(graph.nodeCount);
  const queue = Array.from(all.filter((node) => isPlaced(xy, node)));
  const { left, right, bottom, top } = boundsOf(xy);
  const span = Math.max(right - left, top - bottom) || 1;
  const step = (0.5 * span) / Math.sqrt(graph.nodeCount + 8);
  const random = seededRandom(1);
  const links = adjacency(graph, 'both');
  const neighbours = (node: number) =>
    links.node.subarray(links.start[node], links.start[node + 1]);

  const settle = (node: number): void => {
    const anchors = neighbours(node).filter((other) => isPlaced(xy, other));
    const [dx, dy] = [random() - 0.5, random() - 0.5];
    const reach = (step * (0.7 + 0.6 * random())) / (Math.sqrt(dx * dx + dy * dy) || 1);
    const mean = (axis: number) =>
      anchors.reduce((sum, other) => sum + xy[2 * other + axis], 0) / anchors.length;
    xy.set([mean(0) + dx * reach, mean(1) + dy * reach], 2 * node);
  };
  let next = 0;
  const spread = (): void => {
    for (; next < queue.length; next++) {
      for (const node of neighbours(queue[next])) {
        if (isPlaced(xy, node)) continue;
        settle(node);
        queue.push(node);
      }
    }
  };

  spread();
  const perRow = Math.floor(span / (2 * step)) + 1;
  let slot = 0;
  for (const node of all) {
    if (isPlaced(xy, node)) continue;
    const [column, row] = [slot % perRow, Math.floor(slot++ / perRow)];
    xy.set([left + 2 * step * column, bottom - 2 * step * (row + 1)], 2 * node);
    queue.push(node);
    spread();
  }
}
