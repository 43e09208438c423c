/** What the nodes are called where the user does not say. */
import type { Column, Level } from '../data/column.js';
import { formatValue } from '../data/describe.js';
import type { Graph } from '../data/graph.js';
import { nodeAttributeAmong, readAttribute, type Source } from './field.js';

const LABEL_ATTRIBUTES = ['label', 'name'];
/** A number of seven digits or more is a database's key, which tells a reader nothing. */
const LEAST_KEY = 1e6;

/** The attribute that labels the nodes by default. */
export function labelAttribute(graph: Graph): string | undefined {
  return graph.styling?.nodes?.label ?? nodeAttributeAmong(graph, LABEL_ATTRIBUTES);
}

/** The column of the default labels, and each node's label, which is its id where that has a gap. */
export function nodeNames(source: Source): { column: Column; nameOf: (node: number) => string } {
  const { graph } = source;
  const name = labelAttribute(graph);
  const column = name === undefined ? graph.ids : readAttribute(source, 'nodes', name);
  return { column, nameOf: (node) => formatValue(column, node) || formatValue(graph.ids, node) };
}

function isWord(level: Level): boolean {
  return typeof level === 'string' && Number.isNaN(Number(level));
}

export function holdsWords(column: Column): boolean {
  return column.type === 'category' && column.levels.some(isWord);
}

/** Whether the column holds only whole numbers, as such or as text, and most of them are long. */
export function holdsLongNumbers(column: Column): boolean {
  if (column.type === 'date' || column.type === 'duration') return false;
  const values = column.type === 'category' ? column.levels : column.values;
  let long = 0;
  for (const value of values) {
    const isWhole = typeof value === 'string' ? /^-?\d+$/.test(value) : Number.isInteger(value);
    if (!isWhole) return false;
    if (Math.abs(Number(value)) >= LEAST_KEY) long++;
  }
  return long > values.length / 2;
}
