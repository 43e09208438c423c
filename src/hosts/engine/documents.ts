/** The files that hold a whole Figure: `.graphink` and `.html`. */
import { encodeUtf8 } from '../../core/bytes.js';
import type { Figure } from '../../core/figure/figure.js';
import { readFigureFile, settle, writeFigureFile } from '../../core/storage/file.js';
import { paintStill } from '../../core/paint/still.js';
import { writePage, type Script } from '../page/write.js';
import type { View } from './view.js';

function writeFigure({ figure, memory }: View): Uint8Array {
  return writeFigureFile(settle(memory.resolver, figure));
}

function readFigure({ contents }: { contents: Uint8Array }): Figure {
  return readFigureFile(contents);
}

function page({ figure, memory, script }: View & { script: Script }): Uint8Array {
  const { svg } = paintStill(memory.resolver, figure, 'svg', {});
  return encodeUtf8(writePage(settle(memory.resolver, figure), svg, script));
}

export const DOCUMENT_OPERATIONS = { writeFigure, readFigure, page };
