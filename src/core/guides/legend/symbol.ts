import { contrast } from '../../color/rgba.js';
import type { Target } from '../../data/graph.js';
import type { Part } from '../../figure/channels.js';
import { dashLengths } from '../../primitives/path/dashes.js';
import { glyphMaker, inkFor, showsContour } from '../../primitives/symbol/glyph.js';
import { glyphGraphics, outlineGraphic } from '../../primitives/symbol/graphics.js';
import { shapeNamed } from '../../primitives/symbol/shapes.js';
import { fontList } from '../labels/caption.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { flatten, paint } from '../../primitives/paints.js';
import type { Theme } from '../../style/theme.js';
import { greatest, group, type Block } from './block.js';
import type { Look } from './look.js';
import { BASELINE } from './text.js';

const STROKE_LENGTH = 28;
const HAIRLINE = 0.5;
const OUTLINE = 1;
/** Below this contrast with the page, a disc needs an outline to be seen. */
const FAINT = 1.3;

function centred(width: number, height: number, at: (x: number, y: number) => Graphic): Block {
  return { width, height, loss: 0, draw: (x, y) => [at(x + width / 2, y + height / 2)] };
}

function marker(
  look: Look,
  strokeWidth: number,
  paints: Graphic['attributes'],
  theme: Theme,
): Block {
  const { size, color, alpha } = look;
  const glyph = glyphMaker()(look.shape, look.pattern, size);
  const half = (axis: 0 | 1) => greatest(glyph.shape.outline, (point) => Math.abs(point[axis]));
  const all = { ...paints, 'stroke-width': strokeWidth || undefined };
  // Rows of different shapes are evenly spaced if each has room for the tallest.
  const height = size * Math.max(half(1), look.headroom);
  return centred(size * half(0) + strokeWidth, height + strokeWidth, (x, y) => {
    const place = { centre: [x, y], radius: size / 2 } as const;
    if (glyph.detail.length === 0) return outlineGraphic(glyph.shape, place, all);
    return graphic('g', all, glyphGraphics(glyph, place, inkFor(color, alpha, theme), alpha));
  });
}

function disc(look: Look, theme: Theme): Block {
  const { color, alpha, contourColor } = look;
  const contourSize = showsContour(shapeNamed(look.shape), contourColor, theme)
    ? look.contourSize
    : 0;
  if (look.hollow) {
    return marker(look, OUTLINE, { fill: 'none', ...paint('stroke', theme.muted) }, theme);
  }
  const fill = paint('fill', color, alpha);
  const seen = (ink: number) =>
    contrast(flatten(ink, alpha, theme.background), theme.background) >= FAINT;
  if (!seen(color) && !(contourSize > 0 && seen(contourColor))) {
    return marker(look, HAIRLINE, { ...fill, ...paint('stroke', theme.muted) }, theme);
  }
  const contour = contourSize > 0 ? paint('stroke', contourColor, alpha) : {};
  return marker(look, contourSize, { ...fill, ...contour }, theme);
}

function ring(look: Look, theme: Theme): Block {
  const { alpha, contourColor, contourSize } = look;
  // A contour in the page's colour shows only against its neighbours.
  const color = contourColor === theme.background ? theme.muted : contourColor;
  const nodeRadius = contourSize > 0 ? paint('stroke', color, alpha) : {};
  // A thick contour would close the hole.
  const size = Math.max(look.size, 2 * contourSize);
  return marker(
    { ...look, size, color: theme.background },
    contourSize,
    { fill: 'none', ...nodeRadius },
    theme,
  );
}

function stroke({ size, color, alpha, dash, curve }: Look, length = STROKE_LENGTH): Block {
  const pen = {
    ...paint('stroke', color, alpha),
    'stroke-width': size,
    'stroke-dasharray': dashLengths(dash, size).join(' ') || undefined,
  };
  const rise = curve * length;
  return centred(length, size + Math.abs(rise), (x, y) => {
    const [x1, x2] = [x - length / 2, x + length / 2];
    if (rise === 0) return graphic('line', { x1, y1: y, x2, y2: y, ...pen });
    const [ends, control] = [y + rise / 2, y - 1.5 * rise].map((level) => level.toFixed(2));
    return graphic('path', {
      d: `M${x1} ${ends}Q${x} ${control} ${x2} ${ends}`,
      fill: 'none',
      ...pen,
    });
  });
}

function letter({ labelSize, labelColor, labelAlpha, labelFont, labelStyle }: Look): Block {
  return centred(labelSize, 1.2 * labelSize, (x, y) =>
    graphic(
      'text',
      {
        x,
        y: y + BASELINE * labelSize,
        'text-anchor': 'middle',
        'font-size': labelSize,
        'font-family': labelFont ? fontList(labelFont) : undefined,
        'font-style': labelStyle === 'italic' ? labelStyle : undefined,
        'font-weight': labelStyle === 'bold' ? labelStyle : undefined,
        ...paint('fill', labelColor, labelAlpha),
      },
      ['A'],
    ),
  );
}

/** One stroke in several pieces, for edges that differ among themselves. */
export function variedStroke(looks: readonly Look[]): Block {
  const pieces = looks.map((look) => stroke(look, STROKE_LENGTH / looks.length));
  const height = greatest(pieces, (piece) => piece.height);
  return group(
    pieces.map((block, index) => ({
      block,
      x: index * block.width,
      y: (height - block.height) / 2,
    })),
  );
}

/** A part of a node or an edge, with the given channel values. */
export function symbol(target: Target, part: Part, look: Look, theme: Theme): Block {
  if (part === 'label') return letter(look);
  if (target === 'edges') return stroke(look);
  return part === 'contour' ? ring(look, theme) : disc(look, theme);
}
