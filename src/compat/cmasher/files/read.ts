import { encodeUtf8 } from '../../../core/bytes.js';
import { GraphinkError, quote, within } from '../../../core/errors.js';
import { decodeText } from '../../../core/io/decoding/decode.js';
import { colorsOfRows, type Row } from '../rows.js';
import { jscmRows } from './jscm.js';
import { npyRows } from './npy.js';
import { textRows } from './text.js';

export interface ColormapFile {
  /** `cm_NAME.npy`, `cm_NAME.jscm`, or text under any other ending. Folders may come before it. */
  readonly name: string;
  readonly contents: string | Uint8Array | ArrayBuffer;
}

/** Of several files for one colormap, CMasher reads the first of these. */
const PREFERRED = ['.npy', '.txt'];

function identify(given: ColormapFile) {
  const { name: path, contents } = given ?? {};
  const data = contents instanceof ArrayBuffer ? new Uint8Array(contents) : contents;
  if (typeof path !== 'string' || !(typeof data === 'string' || ArrayBuffer.isView(data))) {
    throw new GraphinkError(`a file is given as { name, contents }, unlike ${quote(given)}.`);
  }
  const file = path.replace(/^.*[/\\]/, '');
  const match = /^cm_(.+?)(\.[^.]*)?$/.exec(file);
  if (!match) {
    throw new GraphinkError(`${file}: a colormap's file must be named like "cm_NAME.txt".`);
  }
  const ending = (match[2] ?? '').toLowerCase();
  const rank = PREFERRED.includes(ending) ? PREFERRED.indexOf(ending) : PREFERRED.length;
  return { file, name: match[1], ending, rank, data };
}

function rowsOf(ending: string, data: string | Uint8Array): Row[] {
  if (ending === '.npy') return npyRows(typeof data === 'string' ? encodeUtf8(data) : data);
  return (ending === '.jscm' ? jscmRows : textRows)(decodeText(data));
}

/** One table for each name among the files. */
export function readColormapFiles(files: readonly ColormapFile[]) {
  const ranked = files.map(identify).sort((a, b) => a.rank - b.rank);
  return ranked
    .filter((entry) => entry === ranked.find(({ name }) => name === entry.name))
    .map(({ file, name, ending, data }) => ({
      file,
      name,
      colors: within(file, () => colorsOfRows(rowsOf(ending, data))),
    }));
}
