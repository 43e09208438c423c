/** The formats of text files, and how to tell which one a file has. */
import { GraphinkError, listChoices, oneOf, within } from '../../errors.js';
import type { Format, ReadOptions } from './options.js';
import { looksLikeDl, readDl } from './dl/index.js';
import { looksLikeDot } from './dot/syntax.js';
import { readDot } from './dot/index.js';
import { looksLikeGdf, readGdf } from './gdf.js';
import { looksLikeGml, readGml } from './gml/index.js';
import { looksLikeJson, readJson } from './json/index.js';
import { looksLikeLgl, readLgl } from './lgl.js';
import { looksLikeMatrixMarket, readMatrixMarket } from './matrix-market.js';
import { looksLikePajek, readPajek } from './pajek/index.js';
import { looksLikeSif, readSif } from './sif.js';
import { TABLE_FORMATS } from './tables/index.js';
import { looksLikeTgf, readTgf } from './tgf.js';
import { looksLikeGexf, readGexf } from './xml/gexf.js';
import { looksLikeGraphml, readGraphml } from './xml/graphml.js';
import { looksLikeXgmml, readXgmml } from './xml/xgmml.js';

export const FORMATS: Readonly<Record<string, Format>> = {
  gml: { extensions: ['.gml'], recognizes: looksLikeGml, read: readGml },
  mtx: { extensions: ['.mtx', '.mm'], recognizes: looksLikeMatrixMarket, read: readMatrixMarket },
  gdf: { extensions: ['.gdf'], recognizes: looksLikeGdf, read: readGdf },
  dl: { extensions: ['.dl'], recognizes: looksLikeDl, read: readDl },
  json: { extensions: ['.json', '.cyjs'], recognizes: looksLikeJson, read: readJson },
  cx: { extensions: ['.cx', '.cx2'], recognizes: looksLikeJson, read: readJson },
  dot: { extensions: ['.dot', '.gv'], recognizes: looksLikeDot, read: readDot },
  pajek: { extensions: ['.net', '.paj'], recognizes: looksLikePajek, read: readPajek },
  sif: { extensions: ['.sif'], recognizes: looksLikeSif, read: readSif },
  graphml: {
    extensions: ['.graphml', '.graphmlz'],
    recognizes: looksLikeGraphml,
    read: readGraphml,
  },
  gexf: { extensions: ['.gexf'], recognizes: looksLikeGexf, read: readGexf },
  xgmml: { extensions: ['.xgmml'], recognizes: looksLikeXgmml, read: readXgmml },
  tgf: { extensions: ['.tgf'], recognizes: looksLikeTgf, read: readTgf },
  lgl: { extensions: ['.lgl'], recognizes: looksLikeLgl, read: readLgl },
  ...TABLE_FORMATS,
};

/** Markup and JSON that no reader claims would only make nonsense as a table. */
const STRUCTURED = /^\s*(?:<[?!]|<\w+[\s>]|\{\s*["}]|\[\s*[[{\]])/;

export function isTable(format: Format): boolean {
  return Object.values(TABLE_FORMATS).includes(format);
}

/** The contents decide. The extension breaks ties, and picks who explains a damaged file. */
export function chooseFormat(text: string, options: ReadOptions): Format {
  const { name = '', format, source, target } = options;
  const names = Object.keys(FORMATS);
  if (format !== undefined) {
    return FORMATS[within('`format`', () => oneOf('format', String(format).toLowerCase(), names))];
  }
  const formats = Object.values(FORMATS);
  const stem = name.toLowerCase().replace(/\.gz(?:ip)?$/, '');
  const named = formats.find(({ extensions }) => extensions.some((end) => stem.endsWith(end)));
  const hasColumns = (source ?? target) !== undefined && (!named || isTable(named));
  if (hasColumns && !STRUCTURED.test(text)) return TABLE_FORMATS.edgelist;
  if (named?.recognizes(text)) return named;
  const recognized = formats.find((candidate) => candidate.recognizes(text));
  if (recognized) return recognized;
  if (named && !isTable(named)) return named;
  if (!STRUCTURED.test(text)) return named ?? TABLE_FORMATS.csv;
  throw new GraphinkError(
    `cannot tell what format this is. The choices for \`format\` are ${listChoices(names)}.`,
  );
}

/** The name by which `format` chooses it. */
export function nameOf(format: Format): string {
  return Object.keys(FORMATS).find((name) => FORMATS[name] === format) ?? '';
}
