/**
 * The validators of mappings. Only types and sizes are checked here: the evaluators know which names,
 * ranges and lengths make sense, and say so in the user's terms.
 */
import type { Table } from '../../mappings/curve.js';
import type {
  Auto,
  ColormapSpec,
  Described,
  Field,
  Fixed,
  Pooled,
  Qualitative,
  Sequential,
} from '../../mappings/descriptors.js';
import type { EgoNetwork } from '../../mappings/ego-network.js';
import type { Ego } from '../../mappings/ego.js';
import type { Filter } from '../../mappings/filter.js';
import type { FromNode } from '../../mappings/from-node.js';
import type { KeptScale } from '../../mappings/kept.js';
import type { Mapping } from '../../mappings/kinds.js';
import type { NodeRef } from '../../mappings/node-ref.js';
import type { Percentile } from '../../mappings/percentile.js';
import type { Predicate } from '../../mappings/predicate.js';
import type { Stack } from '../../mappings/stack.js';
import type { Top } from '../../mappings/top.js';
import { column, floats, level } from './graph.js';
import {
  allOptional,
  flag,
  keyed,
  list,
  nullable,
  number,
  optional,
  pair,
  record,
  refuse,
  tagged,
  text,
  type Validator,
} from './parts.js';

const MOST_COLORS = 65_536;
/** Of layers, pooled fields and curves, each of which is a pass over the elements. */
const MOST_PASSES = 1000;

/** The members of a union that have `Key`. */
type With<Union, Key extends string> = Extract<Union, Record<Key, unknown>>;

export const field = keyed(
  {
    attribute: record<With<Field, 'attribute'>>({
      attribute: text,
      absolute: optional(flag),
    }),
    measure: record<With<Field, 'measure'>>({
      measure: text,
      ...allOptional({ weight: text, exact: flag, absolute: flag }),
    }),
    column: record<With<Field, 'column'>>({ column, name: optional(text) }),
  },
  text,
);

export const nodeRef = keyed(
  { id: record<With<NodeRef, 'id'>>({ id: level }) },
  record<With<NodeRef, 'index'>>({ index: number }),
);

const colors = list(level, MOST_COLORS);
const cmap = keyed(
  { colors: record<With<ColormapSpec, 'colors'>>({ colors, name: optional(text) }) },
  text,
);

const points = record<Table>({ at: floats, values: floats });

/** A stored curve is a table, and never a function. */
const curve: Validator = (value, path) => {
  const table = points(value, path) as Table;
  return table.at.length === table.values.length
    ? table
    : refuse(path, 'must have one value at each point');
};

export const predicate: Validator = (value, path) => predicates(value, path);
const tested = { op: text, field };
const comparison = record<With<Predicate, 'value'>>({ ...tested, value: nullable(level) });
const junction = record<With<Predicate, 'operands'>>({
  op: text,
  operands: list(predicate, Infinity),
});
const predicates = tagged<Predicate['op']>('op', {
  '<': comparison,
  '<=': comparison,
  '>': comparison,
  '>=': comparison,
  '==': comparison,
  '!=': comparison,
  in: record<With<Predicate, 'values'>>({ ...tested, values: list(nullable(level), Infinity) }),
  between: record<With<Predicate, 'low'>>({ ...tested, low: level, high: level }),
  is: record<Extract<Predicate, { op: 'is' }>>({ ...tested, label: optional(text) }),
  and: junction,
  or: junction,
  not: record<With<Predicate, 'operand'>>({ op: text, operand: predicate }),
});

export const mapping: Validator = (value, path) => mappings(value, path);

const keptScale = record<KeptScale>({
  key: text,
  ...allOptional({ looks: list(pair(level), Infinity), span: list(number, 3) }),
});

const described: Record<keyof Described<string>, Validator> = {
  kind: text,
  ...allOptional({ title: text, legend: flag, icon: text, kept: list(keptScale, MOST_PASSES) }),
};
const fallback = optional(level);
const pooled = keyed(
  { rows: record<With<Pooled, 'rows'>>({ field, rows: list(number, Infinity) }) },
  field,
);

const scaled = {
  ...described,
  ...allOptional({
    fill: number,
    transform: curve,
    inRange: pair(nullable(number)),
    center: number,
    pool: list(pooled, MOST_PASSES),
    also: list(curve, MOST_PASSES),
    scale: keyed({ at: curve }, text),
    bins: number,
    rescaleDiscreteLevels: flag,
    outRange: pair(number),
    post: curve,
    cmap,
    binned: flag,
    banded: flag,
    below: level,
    above: level,
  }),
  fallback,
};

export const sequential = tagged('kind', { sequential: record<Sequential>({ ...scaled, field }) });

const layers: Validator = (value, path) =>
  (Array.isArray(value) ? list(field, MOST_PASSES) : field)(value, path);
const highlighted = { ...described, base: mapping, matched: mapping };

const mappings = tagged<Mapping['kind']>('kind', {
  auto: record<Auto>({ ...described, field, cmap: optional(cmap) }),
  ego: record<Ego>({
    ...described,
    centre: nodeRef,
    ...allOptional({ ego: mapping, neighbors: mapping, egoEdge: mapping, other: mapping }),
  }),
  egoNetwork: record<EgoNetwork>({
    ...described,
    centre: nodeRef,
    base: mapping,
    ...allOptional({
      network: mapping,
      ego: mapping,
      incoming: mapping,
      outgoing: mapping,
      mutuals: mapping,
    }),
  }),
  filter: record<Filter>({ ...highlighted, where: predicate }),
  fixed: keyed(
    { column: record<With<Fixed, 'column'>>({ ...described, column }) },
    record<With<Fixed, 'value'>>({ ...described, value: level }),
  ),
  fromNode: record<FromNode>({ ...described, mapping, source: text, fallback }),
  percentile: record<Percentile>({
    ...highlighted,
    field,
    ...allOptional({ range: pair(number), method: text }),
  }),
  qualitative: record<Qualitative>({
    ...described,
    field,
    ...allOptional({
      pairs: list(pair(nullable(level), level), Infinity),
      start: number,
      end: number,
      cmap,
    }),
    fallback,
  }),
  sequential,
  stack: record<Stack>({
    ...described,
    layers,
    colors: list(level, MOST_PASSES),
    ...allOptional({
      labels: list(text, MOST_PASSES),
      baseline: number,
      alpha: tagged('kind', { sequential: record<Omit<Sequential, 'field'>>(scaled) }),
    }),
    fallback,
  }),
  top: record<Top>({ ...described, count: number, field, text: optional(mapping) }),
});
