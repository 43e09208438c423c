import { contrast } from '../../color/rgba.js';
import type { Target } from '../../graph/graph.js';
import type { ChannelName } from '../../mappings/channels.js';
import { mark, type Mark } from '../marks.js';
import { fontList } from '../placement/caption.js';
import type { Theme } from '../theme.js';
import type { Block } from './block.js';
import type { Look } from './look.js';
import { flatten, paint } from './paint.js';
import { BASELINE } from './text.js';

/** The piece of an element that a channel styles. */
export type Part = 'body' | 'contour' | 'label';

const STROKE_LENGTH = 22;
const HAIRLINE = 0.5;
/** Below this contrast with the page, a disc needs an outline to be seen. */
const FAINT = 1.2;

export function partOf(channel: ChannelName): Part {
  if (channel.startsWith('label')) return 'label';
  return channel.startsWith('contour') ? 'contour' : 'body';
}

function centred(width: number, height: number, at: (x: number, y: number) => Mark): Block {
  return { width, height, loss: 0, draw: (x, y) => [at(x + width / 2, y + height / 2)] };
}

function circle(diameter: number, strokeWidth: number, paints: Mark['attributes']): Block {
  const extent = diameter + strokeWidth;
  return centred(extent, extent, (cx, cy) =>
    mark('circle', {
      cx,
      cy,
      r: diameter / 2,
      ...paints,
      'stroke-width': strokeWidth || undefined,
    }),
  );
}

function disc(look: Look, theme: Theme): Block {
  const { size, color, alpha, contourColor, contourSize } = look;
  const fill = paint('fill', color, alpha);
  const seen = (ink: number) =>
    contrast(flatten(ink, alpha, theme.background), theme.background) >= FAINT;
  if (!seen(color) && !(contourSize > 0 && seen(contourColor))) {
    return circle(size, HAIRLINE, { ...fill, ...paint('stroke', theme.muted) });
  }
  const contour = contourSize > 0 ? paint('stroke', contourColor, alpha) : {};
  return circle(size, contourSize, { ...fill, ...contour });
}

function ring({ size, alpha, contourColor, contourSize }: Look, theme: Theme): Block {
  // A contour in the page's colour shows only against its neighbours.
  const color = contourColor === theme.background ? theme.muted : contourColor;
  const rim = contourSize > 0 ? paint('stroke', color, alpha) : {};
  // A thick contour would close the hole.
  return circle(Math.max(size, 2 * contourSize), contourSize, { fill: 'none', ...rim });
}

function stroke({ size, color, alpha }: Look): Block {
  return centred(STROKE_LENGTH, size, (x, y) =>
    mark('line', {
      x1: x - STROKE_LENGTH / 2,
      y1: y,
      x2: x + STROKE_LENGTH / 2,
      y2: y,
      ...paint('stroke', color, alpha),
      'stroke-width': size,
    }),
  );
}

function letter({ labelSize, labelColor, labelAlpha, labelFont }: Look): Block {
  return centred(labelSize, 1.2 * labelSize, (x, y) =>
    mark(
      'text',
      {
        x,
        y: y + BASELINE * labelSize,
        'text-anchor': 'middle',
        'font-size': labelSize,
        'font-family': labelFont ? fontList(labelFont) : undefined,
        ...paint('fill', labelColor, labelAlpha),
      },
      ['A'],
    ),
  );
}

/** Every symbol of every legend: a part of a node or an edge, with the given channel values. */
export function symbol(target: Target, part: Part, look: Look, theme: Theme): Block {
  if (part === 'label') return letter(look);
  if (target === 'edges') return stroke(look);
  return part === 'contour' ? ring(look, theme) : disc(look, theme);
}
