/** Reads a graph, or a table of its nodes, from text. */
import { GraphinkError, quote } from '../../errors.js';
import type { Graph } from '../../data/graph.js';
import { chooseFormat, isTable, nameOf } from './catalogue.js';
import type { FormatOptions } from './options.js';
import type { SourceOptions, TextReader } from './source.js';
import { joinNodes } from './tables/node-list.js';

const COMBINING = /[\u0300-\u036f\u3099\u309a]/;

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

export function readText(text: string, options: SourceOptions): Graph {
  const format = chooseFormat(text, options);
  if (!isTable(format) && (options.source ?? options.target) !== undefined) {
    throw new GraphinkError('`source` and `target` choose columns, but this is not a table.');
  }
  if (isTable(format)) options.choices.table = { text, options };
  options.note('format', `${nameOf(format)}. Change with \`format\`.`);
  const graph = format.read(text, options);
  warnOfTwinIds(graph, options.warn);
  return { ...graph, directed: options.directed ?? graph.directed };
}

/** The options that hold for the nodes' table too. Its header and its format are its own. */
export function forNodes(options: SourceOptions): SourceOptions {
  const { nodeId, encoding, delimiter, decimal, dayFirst, warn, note } = options;
  return { nodeId, encoding, delimiter, decimal, dayFirst, warn, note, choices: {} };
}

export function nodesReader(graph: Graph): TextReader {
  return (text, options) => {
    // The delimiter may differ from the edges', and the known ids help to tell it.
    const { delimiter } = options;
    const isUsed = delimiter && text.includes(delimiter);
    return joinNodes(graph, text, { ...options, delimiter: isUsed ? delimiter : undefined });
  };
}
