import type { Camera } from '../../primitives/camera.js';
import type { Graphic } from '../../primitives/graphic.js';
import { edgeRouter } from '../../primitives/path/route.js';
import type { Scene } from '../../scene/scene.js';
import { MOST_TRIES, sparseAllowance } from './budget.js';
import { captionGraphic, captionsOf } from './caption.js';
import { TOLERANCE, type LabelPlacer } from './placer.js';
import { edgeRanking, inView } from './ranking.js';
import type { Requests } from './requests.js';

/** Labels on their edges, the widest first. */
export function edgeLabels(
  scene: Scene,
  placer: LabelPlacer,
  camera: Camera,
  requests: Requests,
): Graphic[] {
  const { edges, plot, theme } = scene;
  const shown = inView(edgeRanking(scene), scene, camera, { all: 0, labelled: MOST_TRIES });
  const { explicit } = edges.label;
  const most = explicit ? Infinity : sparseAllowance(plot, shown.labelled.length);
  const usual = explicit ? TOLERANCE.tight : TOLERANCE.clear;
  const tolerance = requests.arePicked.edges ? TOLERANCE.any : usual;
  const routeOf = edgeRouter(scene, camera.zoom);
  const placed = new Map<number, Graphic>();
  for (const edge of shown.labelled) {
    if (placed.size >= most) break;
    const isLoop = edges.source[edge] === edges.target[edge];
    // Format version 1 has only the short form.
    for (const caption of captionsOf(edges, edge, plot).slice(scene.hasFirstDefaults ? -1 : 0)) {
      const spot = placer.placeOnRoute(routeOf(edge), isLoop, caption, tolerance);
      if (!spot) continue;
      placed.set(edge, captionGraphic(caption, spot, theme.background));
      break;
    }
  }
  requests.settle(scene, 'edges', requests.inView('edges', scene, camera), placed);
  return [...placed.values()];
}
