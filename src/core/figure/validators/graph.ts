/** The validators of a Figure's bulk: arrays, columns and the graph. Each is scanned only once. */
import {
  columnLength,
  type CategoryColumn,
  type Column,
  type NumberColumn,
} from '../../data/column.js';
import {
  countOf,
  type Attribute,
  type Graph,
  type ReadWith,
  type Styling,
} from '../../data/graph.js';
import { DAY } from '../../data/duration.js';
import { checkSize } from '../../data/limit.js';
import type { Zone } from '../../data/zone.js';
import { isObject } from '../../guards.js';
import { TARGETS } from '../channels.js';
import { remember } from '../../memo.js';
import {
  allOptional,
  finite,
  flag,
  list,
  mismatch,
  optional,
  record,
  refuse,
  such,
  tagged,
  text,
  whole,
  type Validator,
} from './parts.js';

type Numbers = Float64Array | Int32Array | Uint32Array;

/** Every restyle comes through here, with the same columns. */
export function once(shape: Validator): Validator {
  const remembered = remember(
    ([value]: [object, string]) => [value],
    ([value, path]) => shape(value, path),
  );
  return (value, path) => (isObject(value) ? remembered([value, path]) : shape(value, path));
}

/** A typed array, or a plain list that fits one exactly. In a list, null is `missing`. */
function array(type: { name: string; new (length: number): Numbers }, missing?: number): Validator {
  return once((value, path) => {
    // By tag, since `instanceof` fails for an array from another realm.
    if (Object.prototype.toString.call(value) === `[object ${type.name}]`) return value;
    if (!Array.isArray(value)) mismatch(path, `a list of numbers, or a ${type.name}`, value);
    const numbers = new type(value.length);
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index] ?? missing;
      if (typeof item === 'number') numbers[index] = item;
      if (numbers[index] === item || Object.is(numbers[index], item)) continue;
      mismatch(`${path}[${index}]`, `a number that fits a ${type.name}`, value[index]);
    }
    return numbers;
  });
}

export const floats = array(Float64Array, NaN);
export const indices = array(Uint32Array);

/** A plain loop, since `every` is ten times slower. NaN is not within any range. */
export const areWithin = remember(
  (parts: [numbers: Numbers, low: number, high: number]) => parts,
  ([numbers, low, high]) => {
    for (let index = 0; index < numbers.length; index++) {
      if (!(numbers[index] >= low && numbers[index] <= high)) return false;
    }
    return true;
  },
);

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

function isLevel(value: unknown): boolean {
  return Array.isArray(value)
    ? value.every((item) => item === null || isScalar(item))
    : isScalar(value);
}

export const level = such('text, a number, true or false, or a flat list of those', isLevel);

const levels: Validator = (value, path) =>
  Array.isArray(value) && value.every(isLevel) ? value : list(level, Infinity)(value, path);

const offset = whole(1 - DAY, DAY - 1);
const zoneParts = record<Zone>({
  name: text,
  transitions: list(finite, Infinity),
  offsets: list(offset, Infinity),
});

const zone: Validator = (value, path) => {
  const read = zoneParts(value, path) as Zone;
  const { transitions, offsets } = read;
  if (offsets.length !== transitions.length + 1) {
    refuse(path, 'must have one more offset than it has transitions');
  }
  const ascends = transitions.every((time, at) => at === 0 || time > transitions[at - 1]);
  return ascends ? read : refuse(`${path}.transitions`, 'must ascend');
};

const numberColumn = record<Omit<NumberColumn, 'zone'>>({ type: text, values: floats });
const dateColumn = record<NumberColumn>({ type: text, values: floats, zone: optional(zone) });
const categories = record<CategoryColumn>({
  type: text,
  codes: array(Int32Array, -1),
  levels,
  ordered: optional(flag),
});

const categoryColumn: Validator = (value, path) => {
  const read = categories(value, path) as CategoryColumn;
  const isSound = areWithin([read.codes, -1, read.levels.length - 1]);
  return isSound ? read : refuse(path, 'has a code that is neither -1 nor the index of a level');
};

export const column = once(
  tagged<Column['type']>('type', {
    number: numberColumn,
    date: dateColumn,
    duration: numberColumn,
    category: categoryColumn,
  }),
);

function checkLength(values: Column, count: number, path: string): void {
  const length = columnLength(values);
  if (length !== count) refuse(path, `must hold ${count} values, not ${length}`);
}

type Styled<Part extends keyof Styling> = NonNullable<Styling[Part]>;

const styled = { label: text, color: text, size: text };
const styling = record<Styling>(
  allOptional({
    nodes: record<Styled<'nodes'>>(allOptional({ ...styled, shape: text })),
    edges: record<Styled<'edges'>>(allOptional({ ...styled, directed: text })),
    quantities: flag,
    defaults: whole(1, 1),
    position: record<Styled<'position'>>({ x: text, y: text, yDown: optional(flag) }),
  }),
);

const scalar = such('text, a number, true or false', isScalar);
const readWith = record<ReadWith>(
  allOptional({
    ...{ nodes: scalar, nodeId: scalar, sheet: scalar, source: scalar, target: scalar },
    ...{ format: text, encoding: text, delimiter: text, decimal: text },
    ...{ directed: flag, header: flag, dayFirst: flag },
  }),
);

const attribute = once(record<Attribute>({ name: text, column: optional(column) }));
const attributes = list(attribute, Infinity);

const parts = record<Graph>({
  nodeCount: whole(0, Number.MAX_SAFE_INTEGER),
  directed: flag,
  source: indices,
  target: indices,
  ids: column,
  nodes: attributes,
  edges: attributes,
  styling: optional(once(styling)),
  readWith: optional(readWith),
});

export const graph: Validator = (value, path) => {
  const read = parts(value, path) as Graph;
  const { nodeCount, source, target } = read;
  checkSize(nodeCount, source.length);
  checkLength(read.ids, nodeCount, `${path}.ids`);
  if (source.length !== target.length) refuse(path, 'must have as many targets as sources');
  if (![source, target].every((ends) => areWithin([ends, 0, nodeCount - 1]))) {
    refuse('an edge', 'ends at no node');
  }
  for (const part of TARGETS) {
    read[part].forEach(({ column: values }, index) => {
      if (values) checkLength(values, countOf(read, part), `${path}.${part}[${index}].column`);
    });
  }
  return read;
};
