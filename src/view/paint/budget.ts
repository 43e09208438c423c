import { sizeOf, type Topology } from '../../core/data/graph.js';
import { remember } from '../../core/memo.js';
import { FITTED, isSameCamera, type Camera } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import { visible } from '../pointer/picking.js';

/** Some rows of a scene, such as those that Cytoscape draws. */
export interface RowSet {
  readonly nodes: Uint32Array;
  readonly edges: Uint32Array;
}

/** Cytoscape draws all that shows, while that is at most so many nodes and edges together. */
const BUDGET = 1500;
/** So many edges can follow a dragged node. Those of a larger hub catch up when it is dropped. */
const MOST_DRAGGED_EDGES = 200;

export const NOTHING: RowSet = { nodes: new Uint32Array(), edges: new Uint32Array() };

const everything = remember(
  ({ source, nodeCount }: Topology) => [source, nodeCount],
  ({ source, nodeCount }): RowSet => {
    const upTo = (length: number) => Uint32Array.from({ length }, (_, index) => index);
    return { nodes: upTo(nodeCount), edges: upTo(source.length) };
  },
);

/** What Cytoscape needs to draw the whole picture, or undefined if that is too much. */
export function withinBudget(scene: Scene, camera: Camera): RowSet | undefined {
  if (sizeOf(scene.edges) <= BUDGET) return everything(scene.edges);
  return isSameCamera(camera, FITTED) ? undefined : visible(scene, camera, BUDGET);
}

export function alone(node: number): RowSet {
  return { ...NOTHING, nodes: Uint32Array.of(node) };
}

/** `node`, with its edges if they are few. */
export function withEdges({ source, target }: Topology, node: number): RowSet {
  const edges: number[] = [];
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] !== node && target[edge] !== node) continue;
    if (edges.push(edge) > MOST_DRAGGED_EDGES) return alone(node);
  }
  return { ...alone(node), edges: Uint32Array.from(edges) };
}
