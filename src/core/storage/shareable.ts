/** Makes a Figure that was built in JavaScript fit to be stored. */
import type { Table } from '../mappings/curve.js';
import type { Resolver } from '../scene/resolver.js';
import { LIGHT } from '../style/theme.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type Figure } from '../figure/figure.js';
import { settle } from './file.js';
import { withoutHidden } from './hidden.js';

type NumberFunction = (point: number) => number;

/** A copy of `value` in which `replace` has stood in for each function. */
function withFunctions<T>(value: T, replace: (curve: NumberFunction) => unknown): T {
  if (typeof value === 'function') return replace(value as NumberFunction) as T;
  if (typeof value !== 'object' || value === null || 'column' in value) return value;
  if (ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item) => withFunctions(item, replace)) as T;
  const entries = Object.entries(value).map(([key, item]) => [key, withFunctions(item, replace)]);
  return Object.fromEntries(entries);
}

function tableOf(answers: ReadonlyMap<number, number> = new Map()): Table {
  const at = Float64Array.from(answers.keys()).filter(Number.isFinite).sort();
  return { at, values: at.map((point) => answers.get(point) ?? NaN) };
}

/** Code cannot be stored, so each function becomes a table of what the picture asks of it. */
function tabulated(resolver: Resolver, figure: Figure): Figure {
  const answers = new Map<NumberFunction, Map<number, number>>();
  const recorded = (curve: NumberFunction): NumberFunction => {
    const known = answers.get(curve) ?? new Map<number, number>();
    answers.set(curve, known);
    return (point) => {
      const value = curve(point);
      known.set(point, value);
      return value;
    };
  };
  const mappings = { nodes: figure.nodes, edges: figure.edges };
  const recording = { ...figure, ...withFunctions(mappings, recorded) };
  if (answers.size === 0) return figure;
  const frame = { width: DEFAULT_WIDTH, height: figure.options.height ?? DEFAULT_HEIGHT };
  resolver.scene(recording, frame, LIGHT);
  return { ...figure, ...withFunctions(mappings, (curve) => tableOf(answers.get(curve))) };
}

/** `figure` as plain data, laid out, and with no more of the graph than the user means to show. */
export function shareable(resolver: Resolver, figure: Figure): Figure {
  return withoutHidden(tabulated(resolver, settle(resolver, figure)));
}
