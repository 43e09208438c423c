/** A `.graphink` file is the JSON-only form of a Figure, in UTF-8. */
import { decodeUtf8, encodeUtf8 } from '../bytes.js';
import { GraphinkError } from '../errors.js';
import type { Resolver } from '../scene/resolver.js';
import { toJson } from './codec.js';
import type { Figure } from './figure.js';
import { readStoredFigure } from './read.js';
import { selfContained } from './stored.js';

/** `figure`, with the result of its layout's Task, so that nobody has to run that again. */
export function settle(resolver: Resolver, figure: Figure): Figure {
  return { ...figure, settled: resolver.settled(figure) };
}

export function figureText(figure: Figure): string {
  return `${JSON.stringify(toJson({ ...figure, graph: selfContained(figure.graph) }))}\n`;
}

export function writeFigureFile(figure: Figure): Uint8Array {
  return encodeUtf8(figureText(figure));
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
  const text = typeof contents === 'string' ? contents : decodeUtf8(contents);
  return readStoredFigure(parse(text));
}
