import type { Rgba } from '../../color/rgba.js';
import type { Point } from '../../layouts/points.js';
import { toHundredths } from '../../numbers.js';
import { mark, type Mark } from '../marks.js';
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
export function outlineMark(shape: Shape, place: Place, paints: Mark['attributes'] = {}): Mark {
  const [cx, cy] = place.centre;
  if (shape.round) return mark('circle', { cx, cy, r: place.radius, ...paints });
  const d = `${pathOf(shape.outline, place)}Z`;
  return mark('path', { d, 'stroke-linejoin': 'round', ...paints });
}

export function detailMarks({ detail }: Glyph, place: Place, ink: Rgba, alpha: number): Mark[] {
  return detail.map(({ lines, width }) =>
    mark('path', {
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
export function glyphMarks(glyph: Glyph, place: Place, ink: Rgba, alpha: number): Mark[] {
  return [
    outlineMark(glyph.shape, place, { stroke: 'none' }),
    ...detailMarks(glyph, place, ink, alpha),
    outlineMark(glyph.shape, place, { fill: 'none' }),
  ];
}
