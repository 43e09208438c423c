import { textWidth, wrap } from '../../text/metrics.js';
import { graphic } from '../../primitives/graphic.js';
import { paint } from '../../primitives/paints.js';
import type { Theme } from '../../style/theme.js';
import { greatest, type Block } from './block.js';

interface Typeface {
  readonly size: number;
  readonly leading: number;
  readonly tone: 'ink' | 'muted';
  readonly bold?: boolean;
}

export const TITLE: Typeface = { size: 16, leading: 20, tone: 'ink', bold: true };
export const CAPTION: Typeface = { size: 12, leading: 16, tone: 'muted' };
export const HEADING: Typeface = { size: 12, leading: 15, tone: 'ink', bold: true };
export const SUBJECT: Typeface = { size: 9, leading: 12, tone: 'muted' };
export const LABEL: Typeface = { size: 11, leading: 13, tone: 'ink' };
export const ASIDE: Typeface = { size: 10, leading: 13, tone: 'muted' };

/** From the middle of a capital letter down to the baseline, in ems. */
export const BASELINE = 0.35;
const SHORTENING_LOSS = 0.3;
/** Enough that a label wraps for want of room, and not to win the graph a few pixels. */
const WRAPPING_LOSS = 0.2;

function breakLines(text: string, face: Typeface, maxWidth: number, maxLines: number): string[] {
  const tooWide = (line: string) => textWidth(line, face.size, face.bold) > maxWidth;
  if (!tooWide(text) && !/[\r\n]/.test(text)) return [text];
  // `wrap` measures the regular weight, so bold text may need a narrower measure.
  for (let measure = maxWidth; measure >= face.size; measure *= 0.95) {
    const lines = wrap(text, face.size, measure, maxLines);
    if (!lines.some(tooWide)) return lines;
  }
  return [];
}

/** Text that wraps, and past `maxLines` is shortened, with the whole of it as a tooltip. */
export function textBlock(
  text: string,
  face: Typeface,
  theme: Theme,
  maxWidth = Infinity,
  maxLines = 1,
): Block {
  const whole = text.trim();
  const lines = whole === '' ? [] : breakLines(whole, face, maxWidth, maxLines);
  const kept = lines.join('').replace(/\s/g, '');
  const wanted = whole.replace(/\s/g, '');
  const shortened = kept !== wanted;
  const cut = shortened ? SHORTENING_LOSS * (2 - kept.length / wanted.length) : 0;
  const draw = (x: number, y: number) => {
    const font = {
      'font-size': face.size,
      'font-weight': face.bold ? 'bold' : undefined,
      ...paint('fill', theme[face.tone]),
    };
    const baseline = y + Math.round(face.leading / 2 + BASELINE * face.size);
    const graphics = lines.map((line, index) =>
      graphic('text', { x, y: baseline + index * face.leading, ...font }, [line]),
    );
    return shortened ? [graphic('g', {}, [graphic('title', {}, [whole]), ...graphics])] : graphics;
  };
  return {
    width: Math.ceil(greatest(lines, (line) => textWidth(line, face.size, face.bold))),
    height: lines.length * face.leading,
    loss: cut + (lines.length > 1 ? WRAPPING_LOSS : 0),
    draw,
  };
}

/** The name of a channel or of its type, as a legend says it: "label opacity". */
export function inWords(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace('color', 'colour').replace('alpha', 'opacity');
}
