import { GraphinkError, listChoices, oneOf, within } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { decodeText } from './decode.js';
import { looksLikeDot } from './dot-syntax.js';
import { readDot } from './dot.js';
import { looksLikeGml, readGml } from './gml.js';
import { looksLikeJson, readJson } from './json.js';
import { toGraph, type GraphLike } from './objects.js';
import type { Format, ReadOptions } from './options.js';
import { looksLikePajek, readPajek } from './pajek.js';
import { looksLikeSif, readSif } from './sif.js';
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
};

function chooseFormat(text: string, { name = '', format }: ReadOptions): Format {
  const names = Object.keys(FORMATS);
  if (format !== undefined) {
    return FORMATS[within('`format`', () => oneOf('format', String(format).toLowerCase(), names))];
  }
  const formats = Object.values(FORMATS);
  const found =
    formats.find(({ extensions }) => extensions.some((end) => name.toLowerCase().endsWith(end))) ??
    formats.find((candidate) => candidate.recognizes(text));
  if (found) return found;
  throw new GraphinkError(
    `cannot tell what format this is. The choices for \`format\` are ${listChoices(names)}.`,
  );
}

/** Reads the contents of a graph file, or a graph in memory. */
export function readGraph(data: Uint8Array | string | GraphLike, options: ReadOptions = {}): Graph {
  const read = () => {
    if (typeof data !== 'string' && !ArrayBuffer.isView(data))
      return toGraph(data, options.directed);
    const text = decodeText(data, options.encoding);
    if (!/\S/.test(text)) throw new GraphinkError('the file is empty.');
    const warn = (message: string) =>
      options.onWarning?.(options.name ? `${options.name}: ${message}` : message);
    const graph = chooseFormat(text, options).read(text, { ...options, warn });
    return { ...graph, directed: options.directed ?? graph.directed };
  };
  return options.name ? within(options.name, read) : read();
}
