/** A builder has no graph, so the JavaScript values that it was given become columns only here. */
import { parseColor } from '../color/color.js';
import { columnFrom, columnLength } from '../data/column.js';
import { countOf, type Target } from '../data/graph.js';
import { isObject } from '../guards.js';
import type { ChannelType } from '../figure/channels.js';
import { readField, type Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { plainValue, toColumn, toField } from './data.js';
import { isMapping, isPredicate, toUnbound, type ChannelValue } from './unbound.js';

interface Binding {
  readonly source: Source;
  readonly target: Target;
  readonly type: ChannelType;
}

type Node = Readonly<Record<string, unknown>>;

/** Whether an array is one constant. Where it could be data too, only `fixed` makes it one. */
function isTuple(value: unknown, isLiteral: boolean, { source, target, type }: Binding): boolean {
  if (!Array.isArray(value) || value.some(isObject)) return false;
  const fitsGraph = value.length === countOf(source.graph, target);
  if (type === 'color' && parseColor(value) !== null) return isLiteral || !fitsGraph;
  if (type === 'dash' && value.every(Number.isFinite)) return isLiteral || !fitsGraph;
  const isMeantAsColor = type === 'color' && value.length <= 4 && value.every(Number.isFinite);
  return !fitsGraph && (type === 'font' || isMeantAsColor);
}

/** A user's test is asked about each value of a field. Missing values fail it unasked. */
function applyTest({ test, label, field }: Node, { source, target }: Binding): Node {
  const { name, column } = readField(source, target, toField(field, source.graph, target));
  const passes = Array.from({ length: columnLength(column) }, (_, index) => {
    const value = plainValue(column, index);
    return Number(value !== undefined && Boolean((test as (value: unknown) => unknown)(value)));
  });
  const words = label ?? (name ? `selected by ${name}` : undefined);
  return { op: 'is', field: { column: columnFrom(passes) }, label: words };
}

function bindEntry(key: string, value: unknown, binding: Binding): unknown {
  if (key === 'field') return toField(value, binding.source.graph, binding.target);
  if (key === 'operands' && Array.isArray(value))
    return value.map((item) => bindEntry('', item, binding));
  return isMapping(value) || isPredicate(value) ? bindNode(value as Node, binding) : value;
}

function bindNode(node: Node, binding: Binding): Node {
  const { kind, title, value } = node;
  if (typeof node.test === 'function') return applyTest(node, binding);
  if (kind === 'auto' && isTuple(node.field, false, binding))
    return { kind: 'fixed', value: node.field };
  if (kind === 'fixed' && (isObject(value) || typeof value === 'function')) {
    if (isTuple(value, true, binding)) return node;
    return { kind, title, column: toColumn(value, binding.source.graph, binding.target) };
  }
  const inner = kind === 'fromNode' ? { ...binding, target: 'nodes' as const } : binding;
  // On a builder's result, `also` is the method that adds to `curves`.
  const entries = Object.entries(node).map(
    ([key, entry]) => [key === 'curves' ? 'also' : key, bindEntry(key, entry, inner)] as const,
  );
  // What needs no change keeps its identity, and so its link to the mapper that made it.
  const isSame =
    typeof node.also !== 'function' && entries.every(([key, entry]) => node[key] === entry);
  return isSame ? node : Object.fromEntries(entries);
}

/** The descriptor of `value` for one graph: plain data, but for functions of one number. */
export function bind(value: ChannelValue, binding: Binding): Mapping {
  return bindNode(toUnbound(value), binding) as unknown as Mapping;
}
