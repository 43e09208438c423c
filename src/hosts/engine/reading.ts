import type { ReadOptions } from '../../core/io/formats/options.js';
import { readGraph } from '../../core/io/formats/read.js';
import { readingSummary, readingText, type Reading } from '../../core/io/formats/reading.js';
import type { Graph, Target } from '../../core/data/graph.js';
import { checkSize } from '../../core/data/limit.js';
import { respell } from './spelling.js';
import { TABLE_OPERATIONS } from './tables.js';

function read(file: { contents: Uint8Array; options: ReadOptions }): object {
  const warnings: string[] = [];
  const reading: Reading = {};
  const onWarning = (message: string) => warnings.push(respell(message));
  return {
    ...readGraph(file.contents, { ...file.options, onWarning }, reading),
    warnings,
    reading,
  };
}

function describeReading(input: { reading: Reading; graph: Graph; directed?: boolean }): object {
  const { reading, graph, directed } = input;
  const text = readingText(reading, graph, directed ?? undefined);
  return { text: respell(text), summary: respell(readingSummary(reading)) };
}

/** What `graphink.read` and `graphink.aggregate` ask. */
export const READING_OPERATIONS = {
  checkSize: (size: Record<Target, number> & { soFar?: boolean }) =>
    checkSize(size.nodes, size.edges, size),
  read,
  describeReading,
  ...TABLE_OPERATIONS,
};
