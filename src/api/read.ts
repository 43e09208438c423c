/** Reading graphs and saved pictures. The caller fetches the contents. */
import { GraphinkError, quote } from '../core/errors.js';
import { readFigureFile } from '../core/storage/file.js';
import type { GraphLike } from '../core/io/formats/objects.js';
import type { ReadOptions } from '../core/io/formats/options.js';
import { readGraph as read } from '../core/io/formats/read.js';
import { readingText, type Reading } from '../core/io/formats/reading.js';
import type { Graph } from '../core/data/graph.js';
import { checked } from './descriptor.js';
import { SavedFigure } from './saved.js';

/** What a file holds, as text or bytes. */
export type Contents = string | Uint8Array | ArrayBuffer;

function unwrapped<T>(data: T | ArrayBuffer): T | Uint8Array {
  return data instanceof ArrayBuffer ? new Uint8Array(data) : data;
}

/** Reads the contents of a graph file in any known format, or a graph in memory. Its `reading` says how. */
export function readGraph(
  data: Contents | GraphLike,
  options: ReadOptions = {},
): Graph & { readonly reading: string } {
  const given = checked(options, [
    'name',
    'format',
    'encoding',
    'directed',
    'nodes',
    'nodesName',
    'nodeId',
    'sheet',
    'source',
    'target',
    'delimiter',
    'header',
    'decimal',
    'dayFirst',
    'onWarning',
  ]);
  const reading: Reading = {};
  const graph = read(unwrapped(data), { onWarning: console.warn, ...given }, reading);
  // Not enumerable, since it is no part of the graph that is drawn and stored.
  const value = readingText(reading, graph, options.directed);
  return Object.defineProperty({ ...graph, reading: value }, 'reading', { enumerable: false });
}

/** Reopens a `.graphink` file. Draw or write the result as you would a graph. */
export function load(contents: Contents): SavedFigure {
  const file = unwrapped(contents);
  if (typeof file !== 'string' && !ArrayBuffer.isView(file)) {
    throw new GraphinkError(`\`contents\`: expected a file's text or bytes, not ${quote(file)}.`);
  }
  return new SavedFigure(readFigureFile(file));
}
