import type { ParametricCurve } from '../../layouts/curves.js';
import { at } from '../../mappings/series.js';
import { growth } from '../camera.js';
import type { Drawing } from '../drawing.js';
import { edgeTraits } from '../../layouts/edge-paths.js';
import type { EdgeShape } from '../../layouts/layout.js';
import { pathFinder } from './edge-paths.js';
import { piecesFor, routeAlong, swerving } from './curved.js';
import { cellRoute, discRoute, SMALLEST_CELL } from './cells.js';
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

function pathRouter(scene: Drawing, shape: EdgeShape, zoom: number): (edge: number) => Route {
  const { edges } = scene;
  const scale = growth(zoom) / zoom;
  const pathOf = pathFinder(scene, shape);
  const asLine = lineRouter(scene, zoom);
  const { isDisc, isCell, isParabola, loops } = edgeTraits(shape);
  const isBundled = scene.nodes.hub !== undefined;
  const isChord = isParabola && !isBundled;

  return (edge) => {
    const [from, to] = [edges.source[edge], edges.target[edge]];
    let curve = pathOf(edge);
    if (isCell) {
      // Cells grow as fast as the distances between them, and so go on filling their places.
      const side = at(edges.size, edge);
      return cellRoute(edges, edge, curve(0), side && Math.max(side, SMALLEST_CELL / zoom));
    }
    if (isDisc) {
      return discRoute(edges, edge, curve(0), at(scene.edges.size, edge) * scale);
    }
    if (from !== to) {
      const { across, bend } = swerveOf(scene, edge, scale);
      if (bend !== 0) curve = swerving(curve, across, (t) => 4 * t * (1 - t) * bend);
    } else if (loops === 'inwards' && edges.nodeCount > 1) {
      curve = opened(scene, edge, curve, scale);
    } else {
      return asLine(edge);
    }
    const pieces = isChord && from !== to ? 1 : piecesFor(curve, zoom) * (isBundled ? 2 : 1);
    return routeAlong(curve, pieces, {
      fromBoundary: (dx, dy) => boundaryToward(scene, from, dx, dy) * scale,
      toBoundary: (dx, dy) => boundaryToward(scene, to, dx, dy) * scale,
      arrow: arrowLength(scene, edge) * scale,
    });
  };
}

/** Routes in the scene's pixels, with sizes that look right once the camera applies `zoom`. */
export function edgeRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  const { shape } = scene.edges;
  return shape ? pathRouter(scene, shape, zoom) : lineRouter(scene, zoom);
}
