import { contrast, type Rgba } from '../../color/rgba.js';
import { CHOICES } from '../../mappings/choices.js';
import { at, wordAt } from '../../mappings/series.js';
import { clamp } from '../../numbers.js';
import type { NodeStyle } from '../../scene/scene.js';
import { flatten } from '../paints.js';
import { DARK, LIGHT, type Theme } from '../../style/theme.js';
import { closed, regular, type Line } from './geometry.js';
import { HATCH_WIDTH, hatchLines } from './patterns.js';
import { shapeNamed, STROKE_WIDTH, type Shape } from './shapes.js';

/** Lines of one width, in the shape's units. */
interface Strokes {
  readonly lines: readonly Line[];
  readonly width: number;
}

/** A node's geometry. Paint the outline's fill, then `detail` in `inkFor`, then the contour. */
export interface Glyph {
  readonly shape: Shape;
  readonly detail: readonly Strokes[];
}

type GlyphMaker = (shape: string, pattern: string, size: number) => Glyph;

const LEAST_CONTRAST = 2.5;

/** Pitches to a diameter. A larger node has both more lines and wider gaps. */
function repeatsAcross(size: number): number {
  return clamp(Math.round(Math.sqrt(size)), 3, 24);
}

function makeGlyph(shape: Shape, pattern: string, repeats: number): Glyph {
  const pitch = 2 / repeats;
  const { strokes = [], dot = 0 } = shape;
  const detail = [
    { lines: hatchLines(pattern, shape, pitch), width: HATCH_WIDTH * pitch },
    { lines: strokes, width: STROKE_WIDTH },
    { lines: dot > 0 ? [closed(regular(24, dot / 2))] : [], width: dot },
  ];
  return { shape, detail: detail.filter(({ lines }) => lines.length > 0) };
}

/** Makes glyphs. Nodes that look alike get the same object, by which painters can cache. */
export function glyphMaker(): GlyphMaker {
  const known = new Map<string, Glyph>();
  return (shape, pattern, size) => {
    const repeats = CHOICES.pattern.nameOf(pattern) === 'blank' ? 1 : repeatsAcross(size);
    const key = `${shape} ${pattern} ${repeats}`;
    const glyph = known.get(key) ?? makeGlyph(shapeNamed(shape), pattern, repeats);
    known.set(key, glyph);
    return glyph;
  };
}

export function glyphsOf(nodes: NodeStyle, make = glyphMaker()): (node: number) => Glyph {
  return (node) =>
    make(wordAt(nodes.shape, node), wordAt(nodes.pattern, node), at(nodes.size, node));
}

export function shapeOf({ shape }: NodeStyle, node: number): Shape {
  return shapeNamed(wordAt(shape, node));
}

/** The radius, in the shape's units, of the plain fill in which a label may sit. */
export function labelRoom(nodes: NodeStyle, node: number): number {
  const { room, strokes, dot } = shapeOf(nodes, node);
  const isHatched = CHOICES.pattern.nameOf(wordAt(nodes.pattern, node)) !== 'blank';
  return isHatched || strokes || dot ? 0 : room;
}

/** Ink in the page's colour would break a shape up, so it is kept for fills that need it. */
export function inkFor(fill: Rgba, alpha: number, { dark, background }: Theme): Rgba {
  const [white, black] = [LIGHT.background, DARK.background];
  const [usual, other] = dark ? [white, black] : [black, white];
  return contrast(usual, flatten(fill, alpha, background)) >= LEAST_CONTRAST ? usual : other;
}

/** A contour in the page's colour would eat a marker that is only lines. */
export function showsContour({ slender }: Shape, color: Rgba, theme: Theme): boolean {
  return !slender || color !== theme.background;
}
