/** What a notebook keeps of a view, whether a page or the engine writes it. */
import { toBase64 } from '../bytes.js';
import { GraphinkError } from '../errors.js';
import { reduceColors } from '../paint/png/palette.js';
import { encodeIndexedPng } from '../paint/png/encode.js';
import type { Pixels } from '../paint/raster/index.js';
import type { Figure } from '../figure/figure.js';
import { figureText } from './file.js';

/** In characters of JSON. */
const LARGEST_FIGURE = 1_000_000;
/** In characters of base64: half of what a view of a few hundred nodes may add to a notebook. */
const LARGEST_STILL = 150_000;
const PALETTE_SIZES = [128, 48, 24];

const STILL_ONLY =
  'Only a still is saved, because this graph takes more than 1 MB. ' +
  'Run the cell again to explore it.';

/** The Figure in its JSON-only form, or the reason why it is left out. */
export type Kept = { readonly figure: unknown } | { readonly note: string };

export function keptOf(figure: Figure): Kept {
  const { nodeCount, source } = figure.graph;
  // Ids and edge ends alone rule out a large graph, which is then never encoded.
  if (4 * (nodeCount + 2 * source.length) > LARGEST_FIGURE) return { note: STILL_ONLY };
  try {
    const text = figureText(figure);
    return text.length > LARGEST_FIGURE ? { note: STILL_ONLY } : { figure: JSON.parse(text) };
  } catch (error) {
    if (!(error instanceof GraphinkError)) throw error;
    return { note: `Only a still is saved: ${error.message}` };
  }
}

/** The output's plain text: the view's one-line description, and any note under it. */
export function plainTextOf(text: string, kept: Kept): string {
  const [description] = text.split('\n');
  return 'note' in kept ? `${description}\n${kept.note}` : description;
}

/** A PNG in base64. A crowded picture gives up shades rather than sharpness to stay small. */
export function compactStill(pixels: Pixels): string {
  let still = '';
  for (const colors of PALETTE_SIZES) {
    still = toBase64(encodeIndexedPng(pixels, reduceColors(pixels, colors)));
    if (still.length <= LARGEST_STILL) break;
  }
  return still;
}
