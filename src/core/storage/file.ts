/** A `.graphink` file is the JSON-only form of a Figure, in UTF-8. */
import { decodeUtf8, encodeUtf8 } from '../bytes.js';
import { GraphinkError, within } from '../errors.js';
import type { Resolver } from '../scene/resolver.js';
import { toJson } from '../figure/codec.js';
import type { Figure } from '../figure/figure.js';
import { readFigure } from '../figure/read.js';
import { readStoredFigure } from './open.js';
import { withoutHidden } from './hidden.js';
import { checkFileSize, LARGEST_FIGURE_FILE } from '../io/decoding/size.js';

/** `figure`, with the result of its layout's Task, so that nobody has to run that again. */
export function settle(resolver: Resolver, figure: Figure): Figure {
  return { ...figure, settled: resolver.settled(figure) };
}

function tooLarge(): GraphinkError {
  return new GraphinkError(
    `this picture takes over ${LARGEST_FIGURE_FILE / 1e6} MB, which is too much to reopen.` +
      ' Name fewer attributes in `tooltip`, or save it as an image.',
  );
}

/** `figure` as it is stored: it names no hidden attribute, and is known to open again. */
export function storable(figure: Figure): Figure {
  const stored = withoutHidden(figure);
  within('this picture could not be reopened, so it can be saved only as an image', () =>
    readFigure(stored),
  );
  return stored;
}

export function figureText(figure: Figure): string {
  const stored = storable(figure);
  try {
    return `${JSON.stringify(toJson(stored))}\n`;
  } catch (error) {
    throw (error as Error).name === 'RangeError' ? tooLarge() : error;
  }
}

export function writeFigureFile(figure: Figure): Uint8Array {
  const contents = encodeUtf8(figureText(figure));
  if (contents.length > LARGEST_FIGURE_FILE) throw tooLarge();
  return contents;
}

function parse(text: string): unknown {
  try {
    // Some editors put a byte order mark first.
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new GraphinkError('this is not a .graphink file, or it is cut short or damaged.');
  }
}

export function readFigureFile(contents: Uint8Array | string): Figure {
  checkFileSize(contents.length, LARGEST_FIGURE_FILE);
  const text = typeof contents === 'string' ? contents : decodeUtf8(contents);
  return readStoredFigure(parse(text));
}
