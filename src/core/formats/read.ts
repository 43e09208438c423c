import { GraphinkError, quote, within } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { decodeText } from '../decoding/decode.js';
import { chooseFormat, isTable, nameOf } from './catalogue.js';
import type { Reading } from './reading.js';
import { toGraph, type GraphLike } from './objects.js';
import type { FormatOptions, ReadOptions } from './options.js';
import { joinNodes } from './tables/node-list.js';

const COMBINING = /[\u0300-\u036f\u3099\u309a]/;

/** Decodes one file for `read`, and puts its name in front of each mistake and warning. */
function readFile(
  data: Uint8Array | string,
  options: Omit<FormatOptions, 'warn'>,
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
  options.note('format', `${nameOf(format)}. Change with \`format\`.`);
  const graph = format.read(text, options);
  warnOfTwinIds(graph, options.warn);
  return { ...graph, directed: options.directed ?? graph.directed };
}

function isFile(data: unknown): data is Uint8Array | string {
  return typeof data === 'string' || ArrayBuffer.isView(data);
}

/** Reads the contents of a graph file, or a graph in memory, and says how in `reading`. */
export function readGraph(
  data: Uint8Array | string | GraphLike,
  options: ReadOptions = {},
  reading: Reading = {},
): Graph {
  const note: FormatOptions['note'] = (topic, text) => (reading[topic] = text);
  const graph = isFile(data)
    ? readFile(data, { ...options, note }, readText)
    : toGraph(data, options.directed);
  const { nodes, nodesName, nodeId, encoding, decimal, dayFirst, onWarning } = options;
  if (nodes === undefined) return graph;
  if (!isFile(nodes)) throw new GraphinkError('`nodes`: expected the bytes or text of a table.');
  // The header and the delimiter may differ from the edges', and the known ids help to tell them.
  const shared = {
    name: nodesName || '`nodes`',
    nodeId,
    encoding,
    decimal,
    dayFirst,
    onWarning,
    note,
  };
  return readFile(nodes, shared, (text, given) => {
    const { delimiter } = options;
    return joinNodes(
      graph,
      text,
      delimiter && text.includes(delimiter) ? { ...given, delimiter } : given,
    );
  });
}
