import { at } from '../core/mappings/series.js';
import { growth, onScreen, type Camera } from '../core/primitives/camera.js';
import { solidHex } from '../core/primitives/paints.js';
import type { Scene } from '../core/scene/scene.js';
import type { Stage } from './stage.js';

/** Sizes and places are in pixels on screen, and positions in the scene's. */
function describe({ nodes, edges, width, height }: Scene, camera: Camera) {
  const look = ({ color, size }: Scene['nodes' | 'edges'], row: number) => ({
    color: solidHex(at(color, row)),
    size: at(size, row) * growth(camera.zoom),
  });
  return {
    ...camera,
    width,
    height,
    nodes: Array.from({ length: nodes.count }, (_, node) => ({
      ...look(nodes, node),
      position: [nodes.xy[2 * node], nodes.xy[2 * node + 1]],
      place: Object.values(onScreen(camera, nodes.xy, node)),
    })),
    edges: Array.from({ length: edges.count }, (_, edge) => ({
      ...look(edges, edge),
      origin: edges.origin?.[edge] ?? edge,
    })),
  };
}

/** Lets the browser tests ask what is shown, whichever painter draws it. It is no public API. */
export function attachProbe(element: HTMLElement, stage: Stage): void {
  const graphinkProbe = {
    camera: () => stage.camera,
    shown: () => (stage.scene && !stage.isPainting ? describe(stage.scene, stage.camera) : null),
  };
  Object.assign(element, { graphinkProbe });
}
