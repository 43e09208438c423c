import { GraphinkError, listChoices, oneOf, quote, within } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { decodeText } from '../decoding/decode.js';
import { looksLikeDot } from './dot/syntax.js';
import { readDot } from './dot/index.js';
import { looksLikeGml, readGml } from './gml/index.js';
import { looksLikeJson, readJson } from './json/index.js';
import { toGraph, type GraphLike } from './objects.js';
import type { Format, FormatOptions, ReadOptions } from './options.js';
import { looksLikePajek, readPajek } from './pajek/index.js';
import { looksLikeSif, readSif } from './sif.js';
import { TABLE_FORMATS } from './tables/index.js';
import { joinNodes } from './tables/node-list.js';
import { looksLikeGexf, readGexf } from './xml/gexf.js';
import { looksLikeGraphml, readGraphml } from './xml/graphml.js';

const FORMATS: Readonly<Record<string, Format>> = {
  gml: { extensions: ['.gml'], recognizes: looksLikeGml, read: readGml },
  json: { extensions: ['.json', '.cyjs'], recognizes: looksLikeJson, read: readJson },
  dot: { extensions: ['.dot', '.gv'], recognizes: looksLikeDot, read: readDot },
  pajek: { extensions: ['.net', '.paj'], recognizes: looksLikePajek, read: readPajek },
  sif: { extensions: ['.sif'], recognizes: looksLikeSif, read: readSif },
  graphml: {
    extensions: ['.graphml', '.graphmlz'],
    recognizes: looksLikeGraphml,
    read: readGraphml,
  },
  gexf: { extensions: ['.gexf'], recognizes: looksLikeGexf, read: readGexf },
  ...TABLE_FORMATS,
};

/** Markup and JSON that no reader claims would only make nonsense as a table. */
const STRUCTURED = /^\s*(?:<[?!]|<\w+[\s>]|\{\s*["}]|\[\s*[[{\]])/;
const COMBINING = /[\u0300-\u036f\u3099\u309a]/;

function isTable(format: Format): boolean {
  return Object.values(TABLE_FORMATS).includes(format);
}

/** The contents decide. The extension breaks ties, and picks who explains a damaged file. */
function chooseFormat(text: string, options: ReadOptions): Format {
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

/** Decodes one file for `read`, and puts its name in front of each mistake and warning. */
function readFile(
  data: Uint8Array | string,
  options: ReadOptions,
  read: (text: string, options: FormatOptions) => Graph,
): Graph {
  const { name, encoding, onWarning } = options;
  const warn = (message: string) => onWarning?.(name ? `${name}: ${message}` : message);
  const work = () => {
    const text = decodeText(data, encoding, warn);
    if (!/\S/.test(text)) throw new GraphinkError('the file is empty.');
    return read(text, { ...options, warn });
  };
  return name ? within(name, work) : work();
}

/** macOS writes "é" as "e" and an accent, so a file from several hands may spell one id both ways. */
function warnOfTwinIds({ ids }: Graph, warn: FormatOptions['warn']): void {
  if (ids.type !== 'category') return;
  const decomposed = ids.levels.filter((id) => typeof id === 'string' && COMBINING.test(id));
  if (decomposed.length === 0) return;
  const all = new Set(ids.levels);
  const twin = decomposed
    .map(String)
    .find((id) => id !== id.normalize() && all.has(id.normalize()));
  if (twin === undefined) return;
  warn(
    `${quote(twin)} is two nodes, because its accents are written in two ways. Normalise the file to NFC.`,
  );
}

function readText(text: string, options: FormatOptions): Graph {
  const format = chooseFormat(text, options);
  if (!isTable(format) && (options.source ?? options.target) !== undefined) {
    throw new GraphinkError('`source` and `target` choose columns, but this is not a table.');
  }
  const graph = format.read(text, options);
  warnOfTwinIds(graph, options.warn);
  return { ...graph, directed: options.directed ?? graph.directed };
}

function isFile(data: unknown): data is Uint8Array | string {
  return typeof data === 'string' || ArrayBuffer.isView(data);
}

/** Reads the contents of a graph file, or a graph in memory. */
export function readGraph(data: Uint8Array | string | GraphLike, options: ReadOptions = {}): Graph {
  const graph = isFile(data) ? readFile(data, options, readText) : toGraph(data, options.directed);
  const { nodes, nodesName, encoding, decimal, dayFirst, onWarning } = options;
  if (nodes === undefined) return graph;
  if (!isFile(nodes)) throw new GraphinkError('`nodes`: expected the bytes or text of a table.');
  // The header and the delimiter may differ from the edges', and the known ids help to tell them.
  const shared = { name: nodesName || '`nodes`', encoding, decimal, dayFirst, onWarning };
  return readFile(nodes, shared, (text, given) => {
    const { delimiter } = options;
    return joinNodes(
      graph,
      text,
      delimiter && text.includes(delimiter) ? { ...given, delimiter } : given,
    );
  });
}
