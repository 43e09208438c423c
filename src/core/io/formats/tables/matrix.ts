import { quote } from '../../../errors.js';
import { numberColumn } from '../../../data/column.js';
import { plural } from '../../../data/describe.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { errorAt } from '../../decoding/lines.js';
import { columnOfIds } from '../values/ids.js';
import { isMissingMarker } from '../values/infer.js';
import { markShownBy, parseNumber } from '../values/numbers.js';
import { matrixGraph, TWO_MODE_TABLE, type Cells, type MatrixGraph } from './axes.js';
import { areDefaultNames } from './roles.js';
import { markIn } from './shapes/matrix.js';
import type { Matrix } from './shapes/shape.js';
import type { Table } from './table.js';

/** Reads cells by the decimal mark that the first rows show. A blank or "NA" makes no edge. */
function entryReader(table: Table, skipped: number): (cell: string, offset: number) => number {
  const { text, sample, pointsMayGroup } = table;
  const mark = table.statedMark ?? markShownBy(sample.flatMap(({ cells }) => cells.slice(skipped)));
  const [first, second] = mark === ',' ? ([',', '.'] as const) : (['.', ','] as const);
  const isDoubtful = (cell: string) =>
    !mark && (pointsMayGroup ? /[.,]/ : /,/).test(cell) && !markShownBy([cell]);
  return (cell, offset) => {
    const value = parseNumber(cell, first) ?? parseNumber(cell, second);
    if (value === undefined) {
      const marked = isMissingMarker(cell) ? 0 : markIn(cell);
      if (marked !== undefined) return marked;
      throw errorAt(text, offset, `a matrix holds numbers, but this row has ${quote(cell)}.`);
    }
    if (!isDoubtful(cell)) return value;
    const cause = `${quote(cell)} may be a decimal or thousands. Set \`decimal\` to "," or ".".`;
    throw errorAt(text, offset, cause);
  };
}

function readCells(table: Table, skipped: number): Required<Pick<Cells, 'weight'>> & Cells {
  const headings = table.header?.slice(skipped);
  const columnNames = headings?.slice(0, headings.findLastIndex(Boolean) + 1);
  const columnCount = columnNames?.length ?? table.width - skipped;
  const [source, target, weight]: number[][] = [[], [], []];
  const labels: string[] = [];
  const readEntry = entryReader(table, skipped);
  table.forEach((cells, offset) => {
    const end = Math.min(columnCount + skipped, cells.length);
    for (let at = skipped; at < end; at++) {
      const value = cells[at] === '0' ? 0 : readEntry(cells[at], offset);
      if (value === 0) continue;
      source.push(labels.length);
      target.push(at - skipped);
      weight.push(value);
    }
    labels.push(cells[0]);
    checkSize(labels.length, Math.ceil(weight.length / 2), { soFar: true });
  });
  return {
    source: Uint32Array.from(source),
    target: Uint32Array.from(target),
    weight: Float64Array.from(weight),
    rowCount: labels.length,
    columnCount,
    rowNames: skipped ? labels : undefined,
    columnNames,
  };
}

function checkComplete({ text }: Table, { rowNames, columnNames, rowCount, columnCount }: Cells) {
  if (!rowNames || !columnNames || rowCount >= columnCount || areDefaultNames(columnNames)) return;
  if (!rowNames.every((name, at) => name === columnNames[at])) return;
  const shape = `${plural(columnCount, 'column')} and ${plural(rowCount, 'row')}`;
  throw errorAt(text, text.length - 1, `the matrix has ${shape}. Was it cut short?`);
}

function nodeNames(cells: Cells, graph: MatrixGraph): string[] {
  const names = (given: readonly string[] | undefined, length: number, prefix: string) =>
    Array.from({ length }, (_, at) => `${graph.needsPrefixes ? prefix : ''}${given?.[at] ?? at}`);
  const columns = names(cells.columnNames, cells.columnCount, 'column ');
  if (graph.isNamedByColumns) return columns;
  const rows = names(cells.rowNames, cells.rowCount, 'row ');
  return [...rows, ...columns.filter((_, at) => graph.places[at] >= rows.length)];
}

export function readMatrix(table: Table, { isLabelled }: Matrix): Graph {
  const { directed, warn, note } = table.options;
  const cells = readCells(table, Number(isLabelled));
  checkComplete(table, cells);
  const graph = matrixGraph(cells, directed);
  if (graph.warning) warn(graph.warning);
  if (graph.reason) note('direction', graph.reason);
  if (graph.isTwoMode) note('table', TWO_MODE_TABLE);
  const ids = nodeNames(cells, graph);
  const modes = ids.map((_, node) => (node < cells.rowCount ? 1 : 2));
  const weight = graph.kept
    ? Float64Array.from(graph.kept, (at) => cells.weight[at])
    : cells.weight;
  return {
    nodeCount: ids.length,
    directed: graph.directed,
    source: graph.source,
    target: graph.target,
    ids: columnOfIds(ids),
    nodes: graph.isTwoMode ? [{ name: 'mode', column: numberColumn(modes) }] : [],
    edges: [{ name: 'weight', column: { type: 'number', values: weight } }],
  };
}
