import type { Point } from '../../layouts/points.js';
import type { Camera } from '../../primitives/camera.js';
import { edgeRouter } from '../../primitives/path/route.js';
import { arrowCorners, pieceCount, pointOn } from '../../primitives/path/spline.js';
import type { Box, Scene } from '../../scene/scene.js';

const CELL = 4;
/** Past this many edges there is ink nearly everywhere, and no time to trace it. */
const MOST_EDGES = 1000;
const MOST_STEPS = 400;
/** Hiding a curve or an arrow loses more than interrupting a straight line. */
const WEIGHT = { segment: 1, curve: 2, loop: 6, arrow: 12 };

/** Measures how much of the edges a box on screen would hide: about 1 for each line through it. */
export function inkMeter(scene: Scene, { zoom, panX, panY }: Camera): (box: Box) => number {
  const { plot, edges } = scene;
  if (edges.source.length > MOST_EDGES) return () => 0;
  // The cells move with the graph, so that panning does not make labels change sides.
  const left = plot.x - CELL + ((panX - plot.x) % CELL);
  const top = plot.y - CELL + ((panY - plot.y) % CELL);
  const columns = Math.ceil(plot.width / CELL) + 3;
  const rows = Math.ceil(plot.height / CELL) + 3;
  const ink = new Float32Array(columns * rows);
  const stain = ([x, y]: Point, amount: number): void => {
    const column = Math.floor((x * zoom + panX - left) / CELL);
    const row = Math.floor((y * zoom + panY - top) / CELL);
    if (column >= 0 && column < columns && row >= 0 && row < rows) {
      ink[row * columns + column] += amount;
    }
  };

  const routeOf = edgeRouter(scene, zoom);
  for (let edge = 0; edge < edges.source.length; edge++) {
    const route = routeOf(edge);
    const steps = Math.min(MOST_STEPS, Math.ceil((polygonLength(route.points) * zoom) / CELL));
    const bent = edges.source[edge] === edges.target[edge] ? WEIGHT.loop : WEIGHT.curve;
    const weight = pieceCount(route) === 0 ? WEIGHT.segment : bent;
    for (let step = 0; step < steps; step++) stain(pointOn(route, (step + 0.5) / steps), weight);
    for (const corner of arrowCorners(route)) stain(corner, WEIGHT.arrow / 3);
  }

  return ({ x, y, width, height }) => {
    let total = 0;
    for (let row = Math.floor((y - top) / CELL); top + row * CELL < y + height; row++) {
      for (let column = Math.floor((x - left) / CELL); left + column * CELL < x + width; column++) {
        total += ink[row * columns + column];
      }
    }
    return (total * CELL) / Math.sqrt(width * height);
  };
}

function polygonLength(points: readonly number[]): number {
  let length = 0;
  for (let at = 2; at < points.length; at += 2) {
    length += Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
  }
  return length;
}
