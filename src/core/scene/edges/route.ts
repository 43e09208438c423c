import type { Curve } from '../../layouts/curves.js';
import { at } from '../../mappings/series.js';
import { growth } from '../camera.js';
import type { Drawing } from '../drawing.js';
import { courseFinder, type Courses } from './courses.js';
import { piecesFor, routeAlong, swerving } from './curved.js';
import { discRoute } from './discs.js';
import { lineRouter } from './lines.js';
import { arrowLength, loopHeight, rimToward, swerveOf } from './sizes.js';
import type { Route } from './spline.js';

/** A loop on a circos is a spike towards the centre. It is opened a little, each by its own amount. */
function opened(scene: Drawing, edge: number, spike: Curve, scale: number): Curve {
  const [[x0, y0], [x1, y1]] = [spike(0), spike(0.5)];
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const width = 0.4 * loopHeight(scene, edge) * scale;
  return swerving(
    spike,
    [-Math.sin(angle), Math.cos(angle)],
    (t) => width * Math.sin(2 * Math.PI * t),
  );
}

function courseRouter(scene: Drawing, courses: Courses, zoom: number): (edge: number) => Route {
  const { graph } = scene;
  const scale = growth(zoom) / zoom;
  const courseOf = courseFinder(scene, courses);
  const asLine = lineRouter(scene, zoom);
  const isChord = courses.style === 'circos' && !courses.hubs;

  return (edge) => {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    let curve = courseOf(edge);
    if (courses.style === 'matrix') {
      return discRoute(graph, edge, curve(0), at(scene.edges.size, edge) * scale);
    }
    if (from !== to) {
      const { across, bend } = swerveOf(scene, edge, scale);
      if (bend !== 0) curve = swerving(curve, across, (t) => 4 * t * (1 - t) * bend);
    } else if (courses.style === 'circos' && graph.nodeCount > 1) {
      curve = opened(scene, edge, curve, scale);
    } else {
      return asLine(edge);
    }
    const pieces = isChord && from !== to ? 1 : piecesFor(curve, zoom) * (courses.hubs ? 2 : 1);
    return routeAlong(curve, pieces, {
      fromRim: (dx, dy) => rimToward(scene, from, dx, dy) * scale,
      toRim: (dx, dy) => rimToward(scene, to, dx, dy) * scale,
      arrow: arrowLength(scene, edge) * scale,
    });
  };
}

/** Routes in the scene's pixels, with sizes that look right once the camera applies `zoom`. */
export function edgeRouter(scene: Drawing, zoom: number): (edge: number) => Route {
  return scene.courses ? courseRouter(scene, scene.courses, zoom) : lineRouter(scene, zoom);
}
