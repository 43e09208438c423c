import type { Rgba } from '../../core/color/rgba.js';
import { markup } from '../../core/paint/svg/markup.js';
import { glyphMaker, type Glyph } from '../../core/primitives/symbol/glyph.js';
import { detailGraphics } from '../../core/primitives/symbol/graphics.js';
import { graphic } from '../../core/primitives/graphic.js';

/** The side of an image in its own units. It is drawn as vectors at any zoom. */
const SIDE = 256;

/** Cytoscape's polygons fill the node's box, which is a square around the shape's reach. */
function polygonOf({ shape }: Glyph): string {
  const numbers = shape.round ? [] : shape.outline.flat();
  return numbers.map((value) => (value / shape.reach).toFixed(4)).join(' ');
}

function imageOf(glyph: Glyph, ink: Rgba): string {
  const place = { centre: [SIDE / 2, SIDE / 2], radius: SIDE / 2 / glyph.shape.reach } as const;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: SIDE,
    height: SIDE,
    viewBox: `0 0 ${SIDE} ${SIDE}`,
  };
  const svg = markup(graphic('svg', root, detailGraphics(glyph, place, ink, 1)));
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Glyphs in Cytoscape's terms. Images hold no fill and no size, so a few serve any graph. */
export class GlyphCache {
  readonly make = glyphMaker();
  private readonly known = new Map<Glyph, { polygon: string; images: Map<Rgba, string> }>();

  polygon(glyph: Glyph): string {
    return this.entry(glyph).polygon;
  }

  image(glyph: Glyph, ink: Rgba): string {
    const { images } = this.entry(glyph);
    const image = images.get(ink) ?? imageOf(glyph, ink);
    images.set(ink, image);
    return image;
  }

  private entry(glyph: Glyph) {
    const entry = this.known.get(glyph) ?? {
      polygon: polygonOf(glyph),
      images: new Map<Rgba, string>(),
    };
    this.known.set(glyph, entry);
    return entry;
  }
}
