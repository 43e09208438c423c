/** A widget's state is a `figure`, and keys such as "nodes.color" that lie over parts of it. */
import { JSONExt, type ReadonlyJSONValue } from '@lumino/coreutils';
import { oneOf } from '../../../core/errors.js';
import { fromJson } from '../../../core/figure/codec.js';
import type { Figure } from '../../../core/figure/figure.js';
import { readFigure } from '../../../core/figure/read.js';
import { isObject } from '../../../core/guards.js';

/** A Figure with the entries of its groups brought to the top: "graph", "nodes.color" and so on. */
export type Parts = ReadonlyMap<string, unknown>;

const GROUPS = ['nodes', 'edges', 'options'];
const WHOLE_PARTS = ['layout', 'filter', 'moved'];
/** What a Figure stores about its own layout means nothing in another. */
const TIED_TO_LAYOUT = ['moved', 'settled', 'camera'];

function split(figure: object): Map<string, unknown> {
  return new Map(
    Object.entries(figure).flatMap(([key, value]): [string, unknown][] =>
      GROUPS.includes(key) && isObject(value)
        ? Object.entries(value).map(([name, part]) => [`${key}.${name}`, part])
        : [[key, value]],
    ),
  );
}

function join(parts: readonly (readonly [string, unknown])[]): unknown {
  const groups = GROUPS.map((group) => {
    const members = parts.filter(([key]) => key.startsWith(`${group}.`));
    const entries = members.map(([key, part]) => [key.slice(group.length + 1), part]);
    return [group, Object.fromEntries(entries)];
  });
  const grouped = (key: string) => GROUPS.some((group) => key.startsWith(`${group}.`));
  return Object.fromEntries([...groups, ...parts.filter(([key]) => !grouped(key))]);
}

/** The parts in force, as JSON. Keys that start with "_" are the widget manager's. */
export function partsOf({ figure, ...rest }: Record<string, unknown>): Parts {
  const parts = split(isObject(figure) ? figure : {});
  const overrides = Object.entries(rest).filter(([key, part]) => key[0] !== '_' && part !== null);
  const filters = rest.filter ? [rest.filter, parts.get('filter')] : [];
  const isLaidOutAgain = filters.some((filter) => isObject(filter) && filter.relayout);
  if (rest.layout || isLaidOutAgain) for (const key of TIED_TO_LAYOUT) parts.delete(key);
  return new Map([...parts, ...overrides]);
}

/** A misspelt key would otherwise do nothing, in silence. */
export function checkKeys(state: Record<string, unknown>): void {
  const choices = ['figure', ...WHOLE_PARTS, ...GROUPS.map((group) => `${group}.NAME`)];
  for (const [key, value] of Object.entries(state)) {
    if (key[0] !== '_' && value !== null) oneOf('state key', key.replace(/\..+/, '.NAME'), choices);
  }
}

export function agree(first: Parts, second: Parts, key: string): boolean {
  const json = (parts: Parts) => (parts.get(key) ?? null) as ReadonlyJSONValue;
  return JSONExt.deepEqual(json(first), json(second));
}

/** Reads parts into Figures in which whatever is unchanged keeps its identity, and its results. */
export function figureReader(): (parts: Parts) => Figure {
  let given: Parts = new Map();
  let read: Parts = new Map();
  return (parts) => {
    const decoded = [...parts].map(([key, json]) => {
      const isKnown = read.has(key) && agree(parts, given, key);
      return [key, isKnown ? read.get(key) : fromJson(json)] as const;
    });
    const figure = readFigure(join(decoded));
    [given, read] = [parts, split(figure)];
    return figure;
  };
}
