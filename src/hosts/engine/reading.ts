import type { ReadOptions } from '../../core/formats/options.js';
import { readGraph } from '../../core/formats/read.js';
import { endpointColumns, idColumn } from '../../core/formats/tables/roles.js';
import type { Graph, Target } from '../../core/graph/graph.js';
import { checkSize } from '../../core/graph/limit.js';
import { respell } from './spelling.js';

function read(file: {
  contents: Uint8Array;
  options: ReadOptions;
}): Graph & { warnings: string[] } {
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(respell(message));
  return { ...readGraph(file.contents, { ...file.options, onWarning }), warnings };
}

function endpoints(table: Parameters<typeof endpointColumns>[0]): object {
  const { source, target, warning } = endpointColumns(table);
  return { source, target, warnings: warning ? [respell(warning)] : [] };
}

/** What `graphink.read` and `graphink.aggregate` ask. */
export const READING_OPERATIONS = {
  checkSize: (size: Record<Target, number> & { soFar?: boolean }) =>
    checkSize(size.nodes, size.edges, size),
  read,
  endpointColumns: endpoints,
  idColumn,
};
