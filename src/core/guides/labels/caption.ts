import { contrast, type Rgba } from '../../color/rgba.js';
import type { Point } from '../../layouts/points.js';
import type { StyleName } from '../../mappings/choices.js';
import { at, wordAt } from '../../mappings/series.js';
import { textWidth, wrap } from '../../text/metrics.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { flatten, opacityOf, solidHex } from '../../primitives/paints.js';
import type { Box, Frame, Scene, Style } from '../../scene/scene.js';
import { DARK, FONT_FAMILY, LIGHT } from '../../style/theme.js';

/** In ems. */
export const LINE_HEIGHT = 1.12;
const BASELINE = 0.89;
const LONGEST_LINE = 12;
const HALO = 0.27;
const MONOSPACED_WIDTH = 0.62;

/** A long label that is shown whole is about this many times as wide as it is high. */
const BLOCK_SHAPE = 5;
const MOST_LINES = 2;
/** Lines that the text breaks itself are meant to be read. */
const MOST_OWN_LINES = 4;
/** More than any label shows or any font list needs. Longer ones would be slow to fit, and huge. */
const MOST_CHARACTERS = 400;
/** Only the default font can be measured. This leaves room for wide ones, such as Verdana. */
const OTHER_FONT_SLACK = 1.18;
const MONOSPACED = /mono|courier|consol|menlo|monaco|code/i;
const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;

/** A label, measured but not yet placed. */
export interface Caption extends Frame {
  readonly lines: readonly string[];
  readonly size: number;
  readonly font: string;
  /** By default, normal. */
  readonly style?: StyleName;
  readonly color: Rgba;
  readonly alpha: number;
}

export interface Spot extends Box {
  /** The side of the box that the text keeps to, should its font be narrower than measured. */
  readonly anchor: 'start' | 'middle' | 'end';
  /** Whether it lies on its own node. */
  readonly inside?: boolean;
}

export function lineWidth(line: string, size: number, font: string, style?: StyleName): number {
  // Italic letters advance as far as upright ones.
  const width = textWidth(line, size, style === 'bold');
  if (font === '') return width;
  const monospaced = MONOSPACED.test(font) ? line.length * MONOSPACED_WIDTH * size : 0;
  return Math.max(width * OTHER_FONT_SLACK, monospaced);
}

/** Two lines, as even as the spaces, hyphens and inner capitals allow; one if there are none. */
export function stacked(text: string): string[] {
  const splits = [...text.matchAll(/ |-(?=\p{L})|\p{Ll}(?=\p{Lu}\p{Ll})/gu)].map((found) => {
    const end = found.index + found[0].length;
    return [text.slice(0, end).trim(), text.slice(end)];
  });
  const width = (lines: string[]) => Math.max(...lines.map((line) => textWidth(line, 1)));
  return splits.reduce((best, lines) => (width(lines) < width(best) ? lines : best), [text]);
}

/** `caption`, with the size that its lines take. */
export function measure(caption: Omit<Caption, keyof Frame>): Caption {
  const { lines, size, font, style } = caption;
  const width = Math.max(0, ...lines.map((line) => lineWidth(line, size, font, style)));
  return { ...caption, width, height: lines.length * LINE_HEIGHT * size };
}

/** A label of a few short lines, cut if it is longer. Null where there is nothing to see. */
export function captionOf(style: Style[keyof Style], index: number, plot: Box): Caption | null {
  const text = wordAt(style.label, index).trim().slice(0, MOST_CHARACTERS);
  const size = at(style.labelSize, index);
  const color = at(style.labelColor, index);
  const alpha = at(style.labelAlpha, index);
  if (text === '' || !(size > 0) || opacityOf(color, alpha) === 0) return null;
  const font = wordAt(style.labelFont, index).slice(0, MOST_CHARACTERS);
  const longest = Math.min(LONGEST_LINE * size, 0.8 * plot.width);
  const lines = wrap(text, size, longest, text.includes('\n') ? MOST_OWN_LINES : MOST_LINES);
  const face = wordAt(style.labelStyle, index) as StyleName;
  const caption = measure({ lines, size, font, style: face, color, alpha });
  return caption.width === 0 ? null : caption;
}

/** The forms of a label to try in turn: whole, and then cut if it is long. */
export function captionsOf(style: Style[keyof Style], index: number, plot: Box): Caption[] {
  const short = captionOf(style, index, plot);
  if (!short) return [];
  if (!short.lines.at(-1)?.endsWith('…')) return [short];
  const text = wordAt(style.label, index).trim();
  const shown = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  const { size } = short;
  const even = Math.sqrt(BLOCK_SHAPE * LINE_HEIGHT * size * textWidth(shown, size));
  const longest = Math.min(Math.max(LONGEST_LINE * size, even), 0.8 * plot.width);
  return [measure({ ...short, lines: wrap(shown, size, longest, Infinity) }), short];
}

/** A CSS font list in which each of the user's names is a plain string, ending in the default. */
export function fontList(font: string): string {
  const names = font
    .slice(0, MOST_CHARACTERS)
    .split(',')
    .map((name) => name.replace(/['"\\\p{Cc}]/gu, '').trim());
  const quoted = names
    .filter(Boolean)
    .map((name) => (GENERIC_FAMILY.test(name) ? name : `'${name}'`));
  return [...quoted, FONT_FAMILY].join(', ');
}

/** White or near black, whichever reads better on the node as it appears over the background. */
export function inkOn({ nodes, theme }: Scene, node: number): Rgba {
  const seen = flatten(at(nodes.color, node), at(nodes.alpha, node), theme.background);
  const [white, black] = [LIGHT.background, DARK.background];
  // WCAG's ratio undersells white on mid tones, so white wins whenever it is good enough.
  return contrast(white, seen) >= 3.8 ? white : black;
}

/** The text, with a halo unless `halo` is null. */
export function captionGraphic(caption: Caption, spot: Spot, halo: Rgba | null): Graphic {
  const { lines, size, color } = caption;
  const x = spot.x + spot.width * { start: 0, middle: 0.5, end: 1 }[spot.anchor];
  const y = spot.y + BASELINE * size;
  const opacity = opacityOf(color, caption.alpha);
  const attributes = {
    x,
    y,
    'text-anchor': spot.anchor,
    'font-family': fontList(caption.font),
    'font-size': size,
    fill: solidHex(color),
    'fill-opacity': opacity,
    stroke: halo === null ? 'none' : solidHex(halo),
    'stroke-opacity': 0.85 * opacity,
    'stroke-width': HALO * size,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
    ...(caption.style === 'italic' && { 'font-style': 'italic' }),
    ...(caption.style === 'bold' && { 'font-weight': 'bold' }),
  };
  const spans = lines.map((line, row) =>
    graphic('tspan', { x, y: y + row * LINE_HEIGHT * size }, [line]),
  );
  return { ...graphic('text', attributes, lines.length === 1 ? lines : spans), box: spot };
}

/** An outline that picks a labelled node out of a crowd. */
export function ringGraphic(
  { centre, radius }: { centre: Point; radius: number },
  ink: Rgba,
): Graphic {
  const stroke = { stroke: solidHex(ink), 'stroke-opacity': 1, 'stroke-width': 1 };
  return graphic('circle', {
    cx: centre[0],
    cy: centre[1],
    r: radius + 0.75,
    fill: 'none',
    ...stroke,
  });
}
