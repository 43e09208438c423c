import type { ParametricCurve } from '../../layouts/curves.js';
import { at } from '../../mappings/series.js';
import { growth } from '../camera.js';
import type { Drawing } from '../drawing.js';
import { pathFinder, type EdgePaths } from './edge-paths.js';
import { piecesFor, routeAlong, swerving } from './curved.js';
import { discRoute } from './discs.js';
import { lineRouter } from './lines.js';
import { arrowLength, loopHeight, boundaryToward, swerveOf } from './sizes.js';
import type { Route } from './spline.js';

/** A loop on a circos is a spike towards the centre. It is opened a little, each by its own amount. */
function opened(
  scene: Drawing,
  edge: number,
  spike: ParametricCurve,
  scale: number,
): ParametricCurve {
  const [[x0, y0], [x1, y1]] = [spike(0), spike(0.5)];
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const width = 0.4 * loopHeight(scene, edge) * scale;
  return swerving(
    spike,
    [-Math.sin(angle), Math.cos(angle)],
    (t) => width * Math.sin(2 * Math.PI * t),
  );
}

function pathRouter(scene: Drawing, paths: EdgePaths, zoom: number): (edge: number) => Route {
  const { graph } = scene;
  const scale = growth(zoom) / zoom;
  const pathOf = pathFinder(scene, paths);
  const asLine = lineRouter(scene, zoom);
  const isChord = paths.style === 'circos' && !paths.hubs;

  return (edge) => {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    let curve = pathOf(edge);
    if (paths.style === 'matrix') {
      return discRoute(graph, edge, curve(0), at(scene.edges.size, edge) * scale);
    }
    if (from !== to) {
      const { across, bend } = swerveOf(scene, edge, scale);
      if (bend !== 0) curve = swerving(curve, across, (t) => 4 * t * (1 - t) * bend);
    } else if (paths.style === 'circos' && graph.nodeCount > 1) {
      curve = opened(scene, edge, curve, scale);
    } else {
      return asLine(edge);
    }
    const pieces = isChord && from !== to ? 1 : piecesFor(curve, zoom) * (paths.hubs ? 2 : 1);
    return routeAlong(curve, pieces, {
      fromBoundary: (dx, dy) => boundaryToward(scene, from, dx, dy) * scale,
      toBoundary: (dx, dy) => boundaryToward(scene, to, dx, dy) * scale,
      arrow: arrowLength(scene, edge) * scale,
    });
  };
}

/** Routes in the scene's pixels, with sizes that look right once the camera applies `zoom`. */
export function edgeRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  return scene.paths ? pathRouter(scene, scene.paths, zoom) : lineRouter(scene, zoom);
}
