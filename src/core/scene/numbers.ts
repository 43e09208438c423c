/** The numbers behind a picture, as a table. */
import { gatherColumn, levelKey, numberColumn, valueAt, type Column } from '../data/column.js';
import { countOf, type Graph, type Target } from '../data/graph.js';
import { modularity } from '../data/measures/modularity.js';
import { channelNames, TARGETS } from '../figure/channels.js';
import type { Figure } from '../figure/figure.js';
import { inSafeUnit } from '../magnitude.js';
import type { Field } from '../mappings/descriptors.js';
import { readAttribute, readField, type Data, type Source } from '../mappings/field.js';
import { check, type Slot } from './check.js';
import type { Resolver } from './resolver.js';

/** One column. It has neither `attribute` nor `column` if it identifies the rows. */
export interface Entry {
  readonly name: string;
  readonly attribute?: string;
  readonly column?: Column;
}

export interface Numbers {
  readonly entries: readonly Entry[];
  /** Of the first communities among the entries. */
  readonly modularity?: number;
  /** Which measures are estimates. */
  readonly warnings: readonly string[];
}

/** The measures of `target` that any part of the picture reads. */
function measuresUsed(figure: Figure, source: Source, target: Target): Field[] {
  const used = new Map<string, Field>();
  const channels = TARGETS.flatMap((on) =>
    channelNames(on).map((channel): Slot => `${on}.${channel}`),
  );
  for (const slot of [...channels, 'layout', 'options', 'filter'] as const) {
    check(figure, slot, (request) => {
      const field = { measure: request.name, weight: request.weight, exact: request.exact };
      if (request.target === target) used.set(JSON.stringify(field), field);
      return source.measure(request);
    });
  }
  return [...used.values()];
}

function identifiers({ ids, source, target }: Graph, of: Target): Record<string, Column> {
  if (of === 'nodes') return { id: ids };
  return { source: gatherColumn(ids, source), target: gatherColumn(ids, target) };
}

function positionColumns(xy: Float64Array): [string, Column][] {
  const along = (axis: number) => numberColumn(xy.filter((_, at) => at % 2 === axis));
  return [
    ['x', along(0)],
    ['y', along(1)],
  ];
}

function areEqual(a: Column, b: Column, count: number): boolean {
  for (let row = 0; row < count; row++) {
    if (levelKey(valueAt(a, row)) !== levelKey(valueAt(b, row))) return false;
  }
  return true;
}

/** Reads each field, and scores the first communities that this takes. */
function readAll(source: Source, target: Target, fields: readonly Field[]) {
  let score: number | undefined;
  const measure: Source['measure'] = (request) => {
    const measured = source.measure(request);
    if (request.name === 'community') {
      const weights = request.weights && inSafeUnit(request.weights);
      score ??= modularity({ ...source.graph, weights }, measured.values);
    }
    return measured;
  };
  const data: Data[] = fields.map((field) => readField({ ...source, measure }, target, field));
  return { data: data.filter(({ origin }) => origin !== 'attribute'), score };
}

/**
 * A row for each element in graph order: its id or ends, its attributes, the measures that the
 * picture uses and those `named`, a node's position, and under a filter whether it is shown.
 * Where a name is wanted twice for different values, the picture's own column has it, and the other
 * gains an underscore.
 */
export function numbersBehind(
  resolver: Resolver,
  figure: Figure,
  target: Target,
  named: readonly Field[],
): Numbers {
  const { graph } = figure;
  const source = resolver.sourceFor(graph);
  const fields = [...measuresUsed(figure, source, target), ...named];
  const { data, score } = readAll(source, target, fields);

  const keys = identifiers(graph, target);
  const taken = new Map(Object.entries(keys));
  /** A free name, or none where the table already has these values under it. */
  const claim = (name: string, column: Column): string[] => {
    const rival = taken.get(name);
    if (rival)
      return areEqual(rival, column, countOf(graph, target)) ? [] : claim(`${name}_`, column);
    taken.set(name, column);
    return [name];
  };
  const enter = (columns: [string, Column][]) =>
    columns.flatMap(([wanted, column]) => claim(wanted, column).map((name) => ({ name, column })));

  const shown = resolver.shown(figure)?.[target];
  const flags: [string, Column][] = shown
    ? [['shown', { type: 'category', codes: Int32Array.from(shown), levels: [false, true] }]]
    : [];
  const places = target === 'nodes' ? positionColumns(resolver.positions(figure)) : [];
  const drawn = enter([...places, ...flags]);
  const measures = enter(data.map(({ name, column }) => [name || 'value', column]));
  const attributes = graph[target].flatMap(({ name: attribute }) => {
    // Only a clash needs the values, which may still be in the kernel.
    const isContested = taken.has(attribute) || attribute.endsWith('_');
    const names = isContested
      ? claim(attribute, readAttribute(source, target, attribute))
      : [attribute];
    return names.map((name) => ({ name, attribute }));
  });

  const notes = data.flatMap(({ name, note, origin }) =>
    note && origin === 'measure' ? `${name}: ${note}` : [],
  );
  return {
    entries: [...Object.keys(keys).map((name) => ({ name })), ...attributes, ...measures, ...drawn],
    modularity: score,
    warnings: [...new Set(notes)],
  };
}
