/**
 * Estimates of the time that resvg takes to turn a layer into pixels. They were measured in
 * microseconds, but only their ratios matter. Lengths are in device pixels.
 */
import type { Target } from '../../data/graph.js';
import { at } from '../../mappings/series.js';
import { edgeRouter } from '../../primitives/path/route.js';
import { glyphsOf } from '../../primitives/symbol/glyph.js';
import type { Scene } from '../../scene/scene.js';

const SHAPE = 18;
/** For each pixel of a line's length. One thinner than a pixel takes a quicker path. */
const LINE = { thin: 0.6, wide: 1.5 };
const DISC_DIAMETER = 2.2;
/** How many plain nodes cost as much as one with a pattern. */
const PATTERNED = 4;
/** Painting, encoding, decoding and compositing an image, whatever it shows. */
const IMAGE = { fixed: 100_000, pixel: 0.25 };
/** The raster painter fills a node pixel by pixel, and shares no sprite between wide ones. */
const SPRITE_PIXEL = { shared: 0.016, own: 0.1 };
const WIDEST_SHARED = 92;

const MOST_SAMPLES = 2000;
/** Steps of the golden ratio spread samples evenly, and follow no period in the data. */
const GOLDEN = 0.6180339887498949;

/** The time that an image saves on one element. */
type Saving = (element: number) => number;

function lengthOf(points: readonly number[]): number {
  let length = 0;
  for (let x = 2; x < points.length; x += 2) {
    length += Math.sqrt((points[x] - points[x - 2]) ** 2 + (points[x + 1] - points[x - 1]) ** 2);
  }
  return length;
}

function edgeSaving(scene: Scene, pixelRatio: number): Saving {
  const routeOf = edgeRouter(scene, 1);
  return (edge) => {
    const { points, arrow, disc } = routeOf(edge);
    if (disc !== undefined) return SHAPE + DISC_DIAMETER * 2 * disc * pixelRatio;
    const rate = at(scene.edges.size, edge) * pixelRatio < 1 ? LINE.thin : LINE.wide;
    return (arrow ? 2 : 1) * SHAPE + rate * lengthOf(points) * pixelRatio;
  };
}

function nodeSaving({ nodes }: Scene, pixelRatio: number): Saving {
  const glyphOf = glyphsOf(nodes);
  return (node) => {
    const diameter = at(nodes.size, node) * pixelRatio;
    const shapes = glyphOf(node).detail.length > 0 ? PATTERNED : 1;
    const rate = diameter > WIDEST_SHARED ? SPRITE_PIXEL.own : SPRITE_PIXEL.shared;
    return shapes * (SHAPE + DISC_DIAMETER * diameter) - rate * diameter ** 2;
  };
}

function estimateTotal(count: number, saving: Saving): number {
  const samples = Math.min(count, MOST_SAMPLES);
  let total = 0;
  for (let sample = 0; sample < samples; sample++) {
    const element = samples === count ? sample : Math.floor(((sample * GOLDEN) % 1) * count);
    total += (saving(element) * count) / samples;
  }
  return total;
}

/** Whether a PNG is made sooner from an image of the layer than from its shapes. */
export function isQuickerAsImage(scene: Scene, layer: Target, pixelRatio: number): boolean {
  const saving = (layer === 'edges' ? edgeSaving : nodeSaving)(scene, pixelRatio);
  const pixels = scene.width * scene.height * pixelRatio ** 2;
  return estimateTotal(scene[layer].count, saving) > IMAGE.fixed + IMAGE.pixel * pixels;
}
