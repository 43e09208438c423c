import type { Rgba } from '../../color/rgba.js';
import type { Point } from '../../layouts/points.js';
import { toHundredths } from '../../numbers.js';
import { graphic, type Graphic } from '../graphic.js';
import { solidHex } from '../paints.js';
import { placed, type Line } from './geometry.js';
import type { Glyph } from './glyph.js';
import type { Shape } from './shapes.js';

/** Where a glyph goes: its centre, and the pixels to one of its units. */
interface Place {
  readonly centre: Point;
  readonly radius: number;
}

function pathOf(line: Line, { centre, radius }: Place): string {
  const numbers = placed(line, radius, centre).flat();
  return `M${numbers.map(toHundredths).join(' ')}`;
}

/** The outline, with `paints` besides those that it inherits. */
export function outlineGraphic(
  shape: Shape,
  place: Place,
  paints: Graphic['attributes'] = {},
): Graphic {
  const [cx, cy] = place.centre;
  if (shape.round) return graphic('circle', { cx, cy, r: place.radius, ...paints });
  const d = `${pathOf(shape.outline, place)}Z`;
  return graphic('path', { d, 'stroke-linejoin': 'round', ...paints });
}

export function detailGraphics(
  { detail }: Glyph,
  place: Place,
  ink: Rgba,
  alpha: number,
): Graphic[] {
  return detail.map(({ lines, width }) =>
    graphic('path', {
      d: lines.map((line) => pathOf(line, place)).join(''),
      fill: 'none',
      stroke: solidHex(ink),
      'stroke-opacity': alpha,
      'stroke-width': width * place.radius,
      'stroke-linejoin': 'round',
    }),
  );
}

/** A glyph's fill, detail and contour, for a group that gives the fill and the stroke. */
export function glyphGraphics(glyph: Glyph, place: Place, ink: Rgba, alpha: number): Graphic[] {
  return [
    outlineGraphic(glyph.shape, place, { stroke: 'none' }),
    ...detailGraphics(glyph, place, ink, alpha),
    outlineGraphic(glyph.shape, place, { fill: 'none' }),
  ];
}
