import { GraphinkError } from '../../core/errors.js';
import type { Figure } from '../../core/figure/figure.js';
import { settle, storable } from '../../core/figure/file.js';
import { compactStill, keptOf, plainTextOf, type Kept } from '../../core/figure/output.js';
import { decodePng } from '../../core/paint/png/decode.js';
import type { Resolver } from '../../core/scene/resolver.js';

interface Request {
  readonly figure: Figure;
  readonly memory: { readonly resolver: Resolver };
  readonly png: Uint8Array;
  readonly text: string;
}

function keptOrNote(figure: Figure): Kept {
  try {
    return keptOf(storable(figure));
  } catch (error) {
    if (!(error instanceof GraphinkError)) throw error;
    return { note: `Only a still is saved: ${error.message}` };
  }
}

/** The parts of the output of a notebook that runs with no page. `kept` is JSON text. */
export function notebookOutput({ figure, memory, png, text }: Request): object {
  const kept = keptOrNote(settle(memory.resolver, figure));
  const still = compactStill(decodePng(png));
  return { kept: JSON.stringify(kept), still, text: plainTextOf(text, kept) };
}
