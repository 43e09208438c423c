import type { Target } from '../data/graph.js';
import type { Camera } from '../primitives/camera.js';
import type { Graphic } from '../primitives/graphic.js';
import type { Scene } from './scene.js';

/** Its rows are the scene's table of the same name. */
export interface TableLayer {
  readonly name: Target;
  readonly primitive: 'symbol' | 'path';
}

/** Text, lines, areas and images. They are few, and are placed again for each camera. */
export interface GraphicLayer {
  /** The class of its group in an SVG. */
  readonly name: string;
  readonly primitive: 'graphic';
  /** In the layout's space it moves with the camera and is clipped to the plot. */
  readonly space: 'layout' | 'page';
  /**
   * In screen pixels. What is anchored to nodes or edges looks their rows up in `scene`, and so
   * follows drags, transitions, filters and panels without knowing of them. `below` has the rows of
   * the lower layers of the same space.
   */
  rows(scene: Scene, camera: Camera, below: readonly Graphic[]): readonly Graphic[];
}

export type Layer = TableLayer | GraphicLayer;
