import { oneOf, within } from '../../core/errors.js';
import type { Reading } from '../../core/io/formats/reading.js';
import { matrixGraph, TWO_MODE_TABLE, type Cells } from '../../core/io/formats/tables/axes.js';
import { orient, type Entries } from '../../core/io/formats/tables/mirrors.js';
import { idColumn, type Choice } from '../../core/io/formats/tables/roles.js';
import type { Sample } from '../../core/io/formats/tables/sample.js';
import { findEnds } from '../../core/io/formats/tables/shapes/ends.js';
import {
  describeKey,
  describeShape,
  findShape,
} from '../../core/io/formats/tables/shapes/index.js';
import { splitInteraction } from '../../core/io/formats/tables/shapes/interactions.js';
import { entryIn } from '../../core/io/formats/tables/shapes/matrix.js';
import { findKey, type Match } from '../../core/io/formats/tables/shapes/nodes.js';
import type { Stated } from '../../core/io/formats/tables/shapes/shape.js';
import { respell } from './spelling.js';

const FORMATS = ['edgelist', 'matrix', 'adjacency', 'nodelist'] as const;

/** What the kernel tells the user about a verdict. */
function remarks(warning: string | undefined, reading: Reading = {}) {
  return { warnings: warning ? [respell(warning)] : [], reading };
}

function tableShape(table: Omit<Sample, 'countRows'> & { rowCount: number; stated: Stated }) {
  const sample = { ...table, countRows: () => table.rowCount };
  const given = table.stated.format?.toLowerCase();
  const format =
    given === undefined ? given : within('`format`', () => oneOf('format', given, FORMATS));
  const { shape, warning } = findShape(sample, { ...table.stated, format });
  return { ...shape, ...remarks(warning, describeShape(sample, shape)) };
}

/** For a table of which only the names are known. */
function endpointColumns(table: Pick<Sample, 'names'> & Stated) {
  const sample = { names: table.names, header: table.names, rows: [], countRows: () => 0 };
  const { shape, warning } = findEnds(sample, table);
  return { source: shape.source, target: shape.target, ...remarks(warning) };
}

function matrixEdges(matrix: Cells & { directed?: boolean }) {
  const { warning, reason, ...graph } = matrixGraph(matrix, matrix.directed);
  const table = graph.isTwoMode ? { table: TWO_MODE_TABLE } : {};
  return { ...graph, ...remarks(warning, { ...table, ...(reason && { direction: reason }) }) };
}

function adjacencyEdges(
  list: Entries & { nodeCount: number; directed?: boolean; mayListOnce: boolean },
) {
  const { reason, ...edges } = orient(list, list.nodeCount, list.directed, list.mayListOnce);
  return { ...edges, ...remarks(undefined, reason ? { direction: reason } : {}) };
}

function nodeKey(table: { names: string[]; nodeId?: Choice; nodeCount: number; matches: Match[] }) {
  const { names, nodeId, nodeCount, matches } = table;
  const { shape, warning } = findKey(names, nodeId, nodeCount, (column) => matches[column]);
  return { key: shape.key, ...remarks(warning, { 'node key': describeKey(names[shape.key]) }) };
}

/** What the kernel asks about a table that stays with it. */
export const TABLE_OPERATIONS = {
  tableShape,
  endpointColumns,
  matrixEdges,
  matrixEntry: ({ cell }: { cell: string }) => ({
    value: Float64Array.of(entryIn(cell)),
    warnings: [],
  }),
  adjacencyEdges,
  interactionEnds: ({ names, types }: { names: string[]; types?: string[] }) =>
    names.flatMap((name, row) => splitInteraction(name, types?.[row])),
  nodeKey,
  idColumn,
};
