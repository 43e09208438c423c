import type { Figure } from '../../core/figure/figure.js';
import { settle } from '../../core/storage/file.js';
import { compactStill, keptOf, plainTextOf } from '../../core/storage/output.js';
import { decodePng } from '../../core/paint/png/decode.js';
import type { Resolver } from '../../core/scene/resolver.js';

interface Request {
  readonly figure: Figure;
  readonly memory: { readonly resolver: Resolver };
  readonly png: Uint8Array;
  readonly text: string;
}

/** The parts of the output of a notebook that runs with no page. `kept` is JSON text. */
export function notebookOutput({ figure, memory, png, text }: Request): object {
  const kept = keptOf(settle(memory.resolver, figure));
  const still = compactStill(decodePng(png));
  return { kept: JSON.stringify(kept), still, text: plainTextOf(text, kept) };
}
