import type { Point } from '../../layouts/points.js';
import { closed, crossings, placed, type Line } from '../../primitives/symbol/geometry.js';
import type { Glyph } from '../../primitives/symbol/glyph.js';
import type { Box } from '../../scene/scene.js';
import { bandCover, unit } from './surface.js';

/** Under this radius, in device pixels, every node is a plain dot. */
const SPECK = 1.25;

/** How much of each pixel of a box the parts of a node cover. */
export interface Sprite extends Box {
  readonly fill: Float32Array;
  readonly detail: Float32Array;
  readonly contour: Float32Array;
  /** For each row, the first column that anything covers and the one after the last. */
  readonly spans: Int32Array;
}

export interface Look {
  readonly glyph: Glyph;
  readonly radius: number;
  readonly contourWidth: number;
}

/** From each pixel's centre to the nearest of `lines`; Infinity may stand for more than `reach`. */
function distancesTo(lines: readonly Line[], reach: number, { width, height }: Box): Float32Array {
  const distances = new Float32Array(width * height).fill(Infinity);
  for (const line of lines) {
    for (let index = 1; index < line.length; index++) {
      const [[x0, y0], [x1, y1]] = [line[index - 1], line[index]];
      const [dx, dy] = [x1 - x0, y1 - y0];
      const left = Math.max(0, Math.floor(Math.min(x0, x1) - reach));
      const right = Math.min(width, Math.max(x0, x1) + reach);
      const bottom = Math.min(height, Math.max(y0, y1) + reach);
      for (let y = Math.max(0, Math.floor(Math.min(y0, y1) - reach)); y < bottom; y++) {
        for (let x = left; x < right; x++) {
          const t = unit(((x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy) / (dx * dx + dy * dy));
          const distance = Math.sqrt((x + 0.5 - x0 - t * dx) ** 2 + (y + 0.5 - y0 - t * dy) ** 2);
          if (distance < distances[y * width + x]) distances[y * width + x] = distance;
        }
      }
    }
  }
  return distances;
}

/** From each pixel's centre to the outline, negative inside it. */
function signedDistances(look: Look, centre: Point, box: Box): Float32Array {
  const { glyph, radius, contourWidth } = look;
  const { width, height } = box;
  if (glyph.shape.round || radius < SPECK) {
    const distances = new Float32Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const squared = (x + 0.5 - centre[0]) ** 2 + (y + 0.5 - centre[1]) ** 2;
        distances[y * width + x] = Math.sqrt(squared) - radius;
      }
    }
    return distances;
  }
  const outline = placed(glyph.shape.outline, radius, centre);
  const distances = distancesTo([closed(outline)], contourWidth / 2 + 1, box);
  for (let y = 0; y < height; y++) {
    const cuts = crossings(outline, [0.5, y + 0.5], 1, 0);
    for (let cut = 0; cut < cuts.length; cut += 2) {
      const end = Math.min(width, cuts[cut + 1]);
      for (let x = Math.max(0, Math.ceil(cuts[cut])); x < end; x++) distances[y * width + x] *= -1;
    }
  }
  return distances;
}

/** A dot with exactly its area in ink, wherever it falls between pixels. */
function speck(distances: Float32Array, radius: number): Float32Array {
  const spread = distances.map((distance) => unit(Math.max(radius, 0.5) - radius + 0.5 - distance));
  const total = spread.reduce((sum, cover) => sum + cover, 0);
  return spread.map((cover) => unit((cover * Math.PI * radius ** 2) / total));
}

function detailOf({ glyph, radius }: Look, centre: Point, box: Box): Float32Array {
  const covers = new Float32Array(box.width * box.height);
  for (const { lines, width } of radius < SPECK ? [] : glyph.detail) {
    const half = (width * radius) / 2;
    const moved = lines.map((line) => placed(line, radius, centre));
    distancesTo(moved, half + 1, box).forEach((distance, pixel) => {
      covers[pixel] = Math.max(covers[pixel], bandCover(distance, half));
    });
  }
  return covers;
}

function spansOf(distances: Float32Array, reach: number, { width, height }: Box): Int32Array {
  const spans = new Int32Array(2 * height);
  for (let y = 0; y < height; y++) {
    let [first, end] = [0, width];
    while (first < end && distances[y * width + first] >= reach) first++;
    while (first < end && distances[y * width + end - 1] >= reach) end--;
    spans[2 * y] = first;
    spans[2 * y + 1] = end;
  }
  return spans;
}

/** The part within `box` of a node centred on (x, y). */
export function makeSprite(look: Look, x: number, y: number, box: Box): Sprite {
  const { radius, contourWidth } = look;
  const centre: Point = [x - box.x, y - box.y];
  const distances = signedDistances(look, centre, box);
  return {
    x: box.x,
    y: box.y,
    width: box.width,
    height: box.height,
    fill: radius < SPECK ? speck(distances, radius) : distances.map((away) => unit(0.5 - away)),
    detail: detailOf(look, centre, box),
    contour: distances.map((away) => bandCover(Math.abs(away), contourWidth / 2)),
    spans: spansOf(distances, 0.5 + Math.max(contourWidth / 2, 0.5 - radius), box),
  };
}
