/** A worker that turns a file into a Figure. Only it loads the readers. */
import { fromBase64 } from '../../../core/bytes.js';
import { messageOf, within } from '../../../core/errors.js';
import { makeFigure } from '../../../core/figure/build.js';
import type { Figure } from '../../../core/figure/figure.js';
import { readFigureFile } from '../../../core/figure/file.js';
import { readGraph } from '../../../core/formats/read.js';
import { unpack } from '../../../core/decoding/unpack.js';

export interface GraphFile {
  readonly name: string;
  readonly base64: string;
}

export type Reading =
  { readonly figure: Figure; readonly warnings: readonly string[] } | { readonly failure: string };

function read({ name, base64 }: GraphFile): Reading {
  const bytes = fromBase64(base64);
  if (/\.graphink(\.gz)?$/i.test(name)) {
    return { figure: within(name, () => readFigureFile(unpack(bytes))), warnings: [] };
  }
  const warnings: string[] = [];
  const graph = readGraph(bytes, { name, onWarning: (warning) => warnings.push(warning) });
  return { figure: makeFigure(graph), warnings };
}

addEventListener('message', ({ data }: MessageEvent<GraphFile>) => {
  try {
    postMessage(read(data));
  } catch (error) {
    postMessage({ failure: messageOf(error) });
  }
});
