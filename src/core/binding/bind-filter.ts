/** The `filter` option, from JavaScript values to plain data. */
import { oneOf, within } from '../errors.js';
import { numberColumn } from '../data/column.js';
import { nodeFinder } from '../data/find.js';
import type { Target } from '../data/graph.js';
import { isObject } from '../guards.js';
import type { Source } from '../mappings/field.js';
import type { Filter } from '../mappings/filter.js';
import type { Predicate } from '../mappings/predicate.js';
import { bind } from './bind.js';
import { toField, type Element } from './data.js';
import { isPredicate } from './unbound.js';
import type { GraphFilter } from '../figure/figure.js';

type Test = { readonly op: string } | ((element: Element, index: number) => unknown);

/** What to show. A bare predicate tests whichever of the nodes and the edges have its attributes. */
export type FilterOption =
  | Test
  | {
      /** A predicate, a function, or the ids of the nodes to show. */
      readonly nodes?: Test | readonly unknown[] | ReadonlySet<unknown>;
      readonly edges?: Test;
      /** Fits the mappings' ranges to what is shown. */
      readonly refit?: boolean;
      /** False also hides the nodes that are left with no edge. */
      readonly isolates?: boolean;
      /** Lays out only what is shown. */
      readonly relayout?: boolean;
    };

const OPTIONS = ['nodes', 'edges', 'refit', 'isolates', 'relayout'];

function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

function bindTest(test: unknown, source: Source, target: Target): Predicate | undefined {
  const { graph } = source;
  if (test === undefined) return undefined;
  if (isPredicate(test)) {
    return (bind({ kind: 'filter', where: test }, { source, target, type: 'alpha' }) as Filter)
      .where;
  }
  if (target === 'edges' || !isCollection(test)) {
    return { op: 'is', field: toField(test, graph, target) };
  }
  const [find, flags] = [nodeFinder(graph.ids), new Float64Array(graph.nodeCount)];
  for (const id of test) flags[find(id)] = 1;
  return { op: 'is', field: { column: numberColumn(flags) } };
}

export function bindFilter(option: FilterOption, source: Source): GraphFilter {
  return within('`filter`', () => {
    if (!isObject(option) || isPredicate(option) || isCollection(option)) {
      return { where: bindTest(option, source, 'nodes') };
    }
    for (const name of Object.keys(option)) oneOf('option', name, OPTIONS);
    const {
      nodes,
      edges,
      refit,
      isolates = true,
      relayout,
    } = option as Exclude<FilterOption, Test>;
    return {
      nodes: bindTest(nodes, source, 'nodes'),
      edges: bindTest(edges, source, 'edges'),
      refit: Boolean(refit),
      ...(!isolates && { isolates: false }),
      ...(relayout && { relayout: true }),
    };
  });
}
