import type { PixelPoint } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import { withEdges, type RowSet } from '../paint/budget.js';

/** A node being dragged. The positions are copied once, and each move then writes two numbers. */
export class Drag {
  /** The scene with the node where the pointer has it. */
  readonly scene: Scene;
  /** What moves. */
  readonly rows: RowSet;
  isDropped = false;

  constructor(
    scene: Scene,
    readonly node: number,
    point: PixelPoint,
  ) {
    this.scene = { ...scene, nodes: { ...scene.nodes, xy: scene.nodes.xy.slice() } };
    this.rows = withEdges(scene.edges, node);
    this.point = point;
  }

  get point(): PixelPoint {
    return { x: this.scene.nodes.xy[2 * this.node], y: this.scene.nodes.xy[2 * this.node + 1] };
  }

  set point({ x, y }: PixelPoint) {
    this.scene.nodes.xy.set([x, y], 2 * this.node);
  }
}
