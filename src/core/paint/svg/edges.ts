import { at, wordAt } from '../../mappings/series.js';
import { growth, type Camera } from '../../primitives/camera.js';
import { edgeRouter } from '../../primitives/path/route.js';
import { arrowCorners, pieceCount, pieceOf, type Route } from '../../primitives/path/spline.js';
import { dashLengths } from '../../primitives/path/dashes.js';
import type { Scene } from '../../scene/scene.js';
import { ShapeGroup, paint } from './group.js';
import { formatNumber } from './markup.js';

function list(numbers: readonly number[]): string {
  return numbers.map(formatNumber).join(' ');
}

function pathOf(route: Route): string {
  let path = `M${list(route.points.slice(0, 2))}`;
  if (pieceCount(route) === 0) return `${path}L${list(route.points.slice(2))}`;
  for (let piece = 0; piece < pieceCount(route); piece++) {
    const [, control, end] = pieceOf(route, piece);
    path += `Q${list([...control, ...end])}`;
  }
  return path;
}

function onScreen({ points, arrow, disc, cell }: Route, { zoom, panX, panY }: Camera): Route {
  return {
    points: points.map((value, index) => value * zoom + (index % 2 ? panY : panX)),
    arrow: arrow && {
      x: arrow.x * zoom + panX,
      y: arrow.y * zoom + panY,
      length: arrow.length * zoom,
    },
    disc: disc && disc * zoom,
    cell: cell && cell * zoom,
  };
}

/** The groups of lines, of arrows and of a matrix's cells or discs. */
export function paintEdges(scene: Scene, camera: Camera): string {
  const { color, alpha, size, dash } = scene.edges;
  const widthOf = (edge: number) => at(size, edge) * growth(camera.zoom);
  const lines = new ShapeGroup('edges', {
    fill: () => 'none',
    ...paint('stroke', color, alpha),
    'stroke-width': widthOf,
    ...(dash.explicit && {
      'stroke-dasharray': (edge: number) =>
        list(dashLengths(wordAt(dash, edge), widthOf(edge))) || 'none',
    }),
  });
  const arrows = new ShapeGroup('arrows', paint('fill', color, alpha));
  const marks = new ShapeGroup('edges', paint('fill', color, alpha));
  const routeOf = edgeRouter(scene, camera.zoom);
  for (let edge = 0; edge < scene.edges.source.length; edge++) {
    const route = onScreen(routeOf(edge), camera);
    if (route.cell !== undefined) {
      const [left, level] = route.points;
      const [x, y, side] = [left, level - route.cell / 2, route.cell].map(formatNumber);
      marks.add(edge, `rect x="${x}" y="${y}" width="${side}" height="${side}"`);
      continue;
    }
    if (route.disc !== undefined) {
      const [x, y, radius] = [...route.points.slice(2), route.disc].map(formatNumber);
      marks.add(edge, `circle cx="${x}" cy="${y}" r="${radius}"`);
      continue;
    }
    lines.add(edge, `path d="${pathOf(route)}"`);
    if (route.arrow) arrows.add(edge, `polygon points="${list(arrowCorners(route).flat())}"`);
  }
  return [lines.toString(), arrows.toString(), marks.toString()].filter(Boolean).join('\n');
}
