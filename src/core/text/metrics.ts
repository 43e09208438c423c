import { inflateSync } from 'fflate';
import { isExtendedPictographic } from 'unicode-segmenter/emoji';
import { fromBase64 } from '../bytes.js';
import { BOLD, REGULAR, UNITS_PER_EM } from './font-table.js';
import { graphemes } from './graphemes.js';

const ELLIPSIS = '…';
const JOINER = 0x200d;
const AS_EMOJI = 0xfe0f;

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
// Unlike its other properties, V8 knows those of emoji only from ICU's data, which the engine may lack.
const SKIN_TONE = /[\u{1f3fb}-\u{1f3ff}]/u;

/** Ems per character where the font has no glyph, generous enough for the usual fallback fonts. */
const EMOJI_WIDTH = 1.4;
const OTHER_WIDTH = 1.05;
const ESTIMATES: readonly (readonly [RegExp, number])[] = [
  [/[\t-\r]/, 0.28],
  [/[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}\p{RI}]/u, 0.8],
  [/[\p{sc=Tamil}\p{sc=Malayalam}\p{sc=Myanmar}]/u, 1.3],
];

function unpack(packed: string): Float32Array {
  const bytes = inflateSync(fromBase64(packed));
  const advance = (index: number) => (bytes[2 * index] << 8) | bytes[2 * index + 1];
  return new Float32Array(bytes.length / 2).map((_, index) => advance(index) / UNITS_PER_EM);
}

const ADVANCES = { regular: unpack(REGULAR), bold: unpack(BOLD) } as const;

function estimate(point: number, previous: number): number {
  const character = String.fromCodePoint(point);
  if (INVISIBLE.test(character)) return 0;
  if (isExtendedPictographic(point)) return previous === JOINER ? 0 : EMOJI_WIDTH;
  if (SKIN_TONE.test(character)) return isExtendedPictographic(previous) ? 0 : EMOJI_WIDTH;
  return ESTIMATES.find(([script]) => script.test(character))?.[1] ?? OTHER_WIDTH;
}

/** The width of one line in Liberation Sans, Arial or Helvetica, unkerned, in `size`'s unit. */
export function textWidth(text: string, size: number, bold = false): number {
  const advances = bold ? ADVANCES.bold : ADVANCES.regular;
  let total = 0;
  let previous = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) ?? 0;
    if (point > 0xffff) index++;
    // The selector swaps a glyph of the font, such as a digit or ©, for an emoji.
    if (point === AS_EMOJI && advances[previous]) total += EMOJI_WIDTH - advances[previous];
    else total += advances[point] || estimate(point, previous);
    previous = point;
  }
  return total * size;
}

/** The length of the longest run of whole graphemes that starts `text` and fits. */
function fittingLength(text: string, size: number, maxWidth: number, reserve = ''): number {
  let ems = textWidth(reserve, 1);
  let length = 0;
  for (const grapheme of graphemes(text)) {
    ems += textWidth(grapheme, 1);
    if (ems * size > maxWidth) break;
    length += grapheme.length;
  }
  return length;
}

function cutShort(text: string, size: number, maxWidth: number): string {
  if (textWidth(ELLIPSIS, size) > maxWidth) return '';
  return text.slice(0, fittingLength(text, size, maxWidth, ELLIPSIS)).trimEnd() + ELLIPSIS;
}

/** `text`, or as much as fits followed by "…"; empty where not even that fits. */
export function ellipsize(text: string, size: number, maxWidth: number): string {
  return textWidth(text, size) <= maxWidth ? text : cutShort(text, size, maxWidth);
}

/** The characters on either side of a place where a line may end, from the best kind down. */
const BREAKS = [/^. |^[-–—/][\p{L}\p{N}]/u, /^[._:@\\]\p{L}/u, /^\p{Ll}\p{Lu}/u];

/** Where the first line ends: between words, else between the parts of a name, else anywhere. */
function lineEnd(text: string, size: number, maxWidth: number): number {
  const fitting = fittingLength(text, size, maxWidth);
  if (fitting === text.length) return fitting;
  // A grapheme wider than the line still has to go somewhere.
  if (fitting === 0) return graphemes(text).next().value.length;
  for (const around of BREAKS) {
    for (let end = fitting; end > 1; end--)
      if (around.test(text.slice(end - 1, end + 1))) return end;
  }
  return text[1] === ' ' ? 1 : fitting;
}

/** At most `maxLines` lines, keeping the text's own breaks. The last ends in "…" if text is left. */
export function wrap(text: string, size: number, maxWidth: number, maxLines: number): string[] {
  const lines: string[] = [];
  const paragraphs = text.trim().split(/\r\n?|\n/);
  for (const [index, paragraph] of paragraphs.entries()) {
    let rest = paragraph.trim();
    do {
      if (lines.length + 1 >= maxLines) {
        const shorten = index + 1 < paragraphs.length ? cutShort : ellipsize;
        return [...lines, shorten(rest, size, maxWidth)];
      }
      const end = lineEnd(rest, size, maxWidth);
      lines.push(rest.slice(0, end).trimEnd());
      rest = rest.slice(end).trimStart();
    } while (rest !== '');
  }
  return lines;
}
