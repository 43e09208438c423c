/** The one way in which rows are dropped, reordered or copied. */
import { isObject } from '../guards.js';
import type { Series } from '../mappings/series.js';
import type { Network, Table } from '../primitives/table.js';

type Numbers = Float64Array | Uint32Array | Uint8Array;

/** Rows of a Network, and the new rows of the nodes that the selected edges join. */
export interface Selection {
  /** Absent if all stay as they are. */
  readonly nodes?: Uint32Array;
  readonly edges: Uint32Array;
  readonly source: Uint32Array;
  readonly target: Uint32Array;
}

/** For each list of rows, the columns gathered so far. So a restyle gathers one column. */
const gathered = new WeakMap<Uint32Array, WeakMap<object, unknown>>();

function isRun(rows: Uint32Array): boolean {
  return rows.length > 0 && rows.every((row, index) => row === rows[0] + index);
}

function gather<T extends Numbers>(values: T, rows: Uint32Array, width: number): T {
  if (isRun(rows)) return values.subarray(width * rows[0], width * (rows[0] + rows.length)) as T;
  const result = new (values.constructor as new (length: number) => T)(width * rows.length);
  for (let index = 0; index < rows.length; index++) {
    for (let part = 0; part < width; part++) {
      result[width * index + part] = values[width * rows[index] + part];
    }
  }
  return result;
}

function isSeries(property: unknown): property is Series {
  return isObject(property) && 'words' in property;
}

/** The property as it is, unless it is a column that differs from row to row. */
function selectColumn(property: unknown, rows: Uint32Array, count: number): unknown {
  const isArray = ArrayBuffer.isView(property);
  if (!isArray && !(isSeries(property) && property.values.length !== 1)) return property;
  const known = gathered.get(rows) ?? new WeakMap<object, unknown>();
  gathered.set(rows, known);
  if (!known.has(property)) {
    const column = isArray
      ? gather(property as Numbers, rows, (property as Numbers).length / (count || 1))
      : { ...property, values: gather(property.values, rows, 1) };
    known.set(property, column);
  }
  return known.get(property);
}

export function selectRows<T extends Table>(table: T, rows: Uint32Array): T {
  const properties = Object.entries(table).map(([name, property]) => [
    name,
    selectColumn(property, rows, table.count),
  ]);
  const selected: T = Object.fromEntries(properties);
  return { ...selected, count: rows.length, origin: selected.origin ?? rows };
}

export function select({ nodes, edges }: Network, selection: Selection): Network {
  const symbols = selection.nodes ? selectRows(nodes, selection.nodes) : nodes;
  const { source, target } = selection;
  const columns = selectRows({ ...edges, source: undefined, target: undefined }, selection.edges);
  return { nodes: symbols, edges: { ...columns, source, target, nodeCount: symbols.count } };
}
