/** One colormap as graphics: its colours, and its lightness as greys and as a curve. */
import { lightness } from '../lightness.js';
import { channels, pack, toHex, type Rgba } from '../../../core/color/rgba.js';
import { graphic, type Graphic } from '../../../core/primitives/graphic.js';

export const STRIP = { width: 300, height: 18 } as const;

/** Up to here each entry is a block. Longer tables are gradients, which have no seams. */
const MOST_BLOCKS = 64;
/** How far a gradient may stray from its table, in steps of an 8-bit channel. */
const COLOR_TOLERANCE = 2;
const LIGHTNESS_TOLERANCE = 0.75;
const CURVE_COLOR = '#e8590c';

/** The indices between which straight lines stay within `tolerance` of every point. */
function corners(points: readonly (readonly number[])[], tolerance: number): number[] {
  const fits = (from: number, to: number) =>
    points.slice(from, to).every((point, step) =>
      point.every((value, axis) => {
        const [start, end] = [points[from][axis], points[to][axis]];
        return Math.abs(start + ((end - start) * step) / (to - from) - value) <= tolerance;
      }),
    );
  const kept = [0];
  for (let end = 2, from = 0; end < points.length; end++) {
    // The cap keeps a long, straight table from taking quadratic time.
    if (end - from > STRIP.width || !fits(from, end)) kept.push((from = end - 1));
  }
  return [...kept, points.length - 1];
}

function paint(color: Rgba, colorName: string, opacityName: string): Graphic['attributes'] {
  const alpha = color & 255;
  return { [colorName]: toHex(color | 255), [opacityName]: alpha < 255 ? alpha / 255 : undefined };
}

/** Pictures inlined in one page share their ids, so equal ids must mean equal colours. */
function idOf(colors: Uint32Array): string {
  const hash = colors.reduce((sum, color) => {
    const mixed = Math.imul(sum ^ color, 0x9e3779b1);
    return mixed ^ (mixed >>> 15);
  }, colors.length);
  return `graphink-${(hash >>> 0).toString(36)}`;
}

function gradient(colors: Uint32Array, x: number): Graphic[] {
  const id = idOf(colors);
  const stops = corners(Array.from(colors, channels), COLOR_TOLERANCE).map((i) =>
    graphic('stop', {
      offset: (i + 0.5) / colors.length,
      ...paint(colors[i], 'stop-color', 'stop-opacity'),
    }),
  );
  return [
    graphic('linearGradient', { id }, stops),
    graphic('rect', { x, ...STRIP, fill: `url(#${id})` }),
  ];
}

function blocks(colors: Uint32Array, x: number): Graphic[] {
  const edge = (i: number) => Math.round((i * STRIP.width) / colors.length);
  const rects = Array.from(colors, (color, i) =>
    graphic('rect', {
      x: x + edge(i),
      width: edge(i + 1) - edge(i),
      height: STRIP.height,
      ...paint(color, 'fill', 'fill-opacity'),
    }),
  );
  return [graphic('g', { 'shape-rendering': 'crispEdges' }, rects)];
}

export function strip(colors: Uint32Array, x: number): Graphic[] {
  return colors.length > MOST_BLOCKS ? gradient(colors, x) : blocks(colors, x);
}

/** For each colour, the grey that looks as light. */
export function greysOf(colors: Uint32Array): Uint32Array {
  const levels = lightness(new Uint32Array(256).map((_, level) => pack(level, level, level)));
  const values = lightness(colors);
  return colors.map((color, i) => {
    let level = 0;
    while (level < 255 && values[i] > (levels[level] + levels[level + 1]) / 2) level++;
    return pack(level, level, level, color & 255);
  });
}

/** Lightness from 0 at the foot of the strip to 100 at its top, filled at `opacity`. */
export function profile(colors: Uint32Array, x: number, opacity: number): Graphic[] {
  const values = Array.from(lightness(colors));
  const last = values.length - 1;
  const point = (share: number, value: number) =>
    `${+(x + share * STRIP.width).toFixed(1)} ${+((1 - value / 100) * STRIP.height).toFixed(1)}`;
  const step = (value: number, i: number) => [i, i + 1].map((at) => point(at / (last + 1), value));
  const samples = values.map((value) => [value]);
  const points =
    values.length > MOST_BLOCKS
      ? corners(samples, LIGHTNESS_TOLERANCE).map((i) => point(i / last, values[i]))
      : values.flatMap(step);
  const d = `M${points.join(' ')}`;
  return [
    graphic('path', {
      d: `${d}V${STRIP.height}H${x}Z`,
      fill: CURVE_COLOR,
      'fill-opacity': opacity,
    }),
    graphic('path', { d, fill: 'none', stroke: CURVE_COLOR, 'stroke-linejoin': 'round' }),
  ];
}
