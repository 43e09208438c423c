/** The data that the style panel may offer, and what each is good for. */
import type { Figure } from '../figure/figure.js';
import type { Column } from '../data/column.js';
import type { Graph, Target } from '../data/graph.js';
import { MEASURE_NAMES, measureInfo } from '../data/measures/catalogue.js';
import type { Field } from '../mappings/descriptors.js';
import { fieldNamed, isAbsolute } from '../mappings/field.js';
import type { Restyle } from './change.js';

/** More distinct values than this make no useful groups. */
const MOST_GROUPS = 30;

export interface Offer {
  readonly field: Field;
  readonly name: string;
  readonly heading: 'Attributes' | 'Measures';
  readonly isQuantity: boolean;
  readonly isPositive: boolean;
  /** How many groups it makes: Infinity for too many, and 0 if only computing it would tell. */
  readonly groups: number;
}

export interface Choice {
  readonly label: string;
  readonly heading?: string;
  readonly isChosen: boolean;
  /** Absent for what was set in code and cannot be picked. */
  readonly change?: Exclude<Restyle, { slot: 'options.annotations' }>;
}

/** One list of the panel. With no choices, it does not apply. */
export type Menu = readonly Choice[];

/** Adds what is in force to a menu that lacks it. */
export function withCurrent(menu: Menu, label = 'Set in code'): Menu {
  return menu.some(({ isChosen }) => isChosen) ? menu : [{ label, isChosen: true }, ...menu];
}

function countGroups(column: Column): number {
  const seen = new Set<number>();
  const isCategory = column.type === 'category';
  for (const value of isCategory ? column.codes : column.values) {
    if (isCategory ? value >= 0 : !Number.isNaN(value)) seen.add(value);
    if (seen.size > MOST_GROUPS) return Infinity;
  }
  return seen.size;
}

/** The bare name where it means `field`, since that reads best as code. */
function shortest(
  graph: Graph,
  target: Target,
  name: string,
  kind: 'attribute' | 'measure',
): Field {
  if (kind in fieldNamed(graph, target, name)) return name;
  return kind === 'attribute' ? { attribute: name } : { measure: name };
}

export function attributeOffer(graph: Graph, target: Target, name: string): Offer | undefined {
  const column = graph[target].find((attribute) => attribute.name === name)?.column;
  const groups = column ? countGroups(column) : 0;
  if (!column || groups === 0) return undefined;
  return {
    field: shortest(graph, target, name, 'attribute'),
    name,
    heading: 'Attributes',
    isQuantity: column.type !== 'category' || column.ordered === true,
    isPositive:
      (column.type === 'number' || column.type === 'duration') &&
      !column.values.some((value) => value <= 0),
    groups,
  };
}

/** The attributes that tooltips may show, and the measures that suit the graph. */
export function offersFor({ graph, options: { tooltip } }: Figure, target: Target): Offer[] {
  const attributes = graph[target]
    .filter(({ name }) => tooltip !== false && (tooltip?.includes(name) ?? true))
    .flatMap(({ name }) => attributeOffer(graph, target, name) ?? []);
  const measures = MEASURE_NAMES.filter(
    (name) =>
      measureInfo(name).targets.includes(target) &&
      (!measureInfo(name).needsWeights || attributeOffer(graph, 'edges', 'weight')?.isPositive) &&
      (graph.directed || (name !== 'indegree' && name !== 'outdegree')),
  ).map((name): Offer => {
    const isQuantity = !measureInfo(name).groups;
    return {
      field: shortest(graph, target, name, 'measure'),
      name,
      heading: 'Measures',
      isQuantity,
      isPositive: isQuantity,
      groups: isQuantity ? Infinity : 0,
    };
  });
  return [...attributes, ...measures];
}

/** Equal for two spellings of the same data, and undefined for data that has no name. */
export function fieldKey(graph: Graph, target: Target, field?: Field): string | undefined {
  const full = typeof field === 'string' ? fieldNamed(graph, target, field) : field;
  if (full === undefined || 'column' in full || isAbsolute(full)) return undefined;
  return 'attribute' in full ? `a${full.attribute}` : `m${full.measure}${full.weight ?? ''}`;
}
