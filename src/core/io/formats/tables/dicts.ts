import type { Attribute } from '../../../data/graph.js';
import { AttributeTable } from '../builder.js';
import { parseNumber } from '../values/numbers.js';

/** One item of a flat Python dict. NumPy 2 prints its scalars as calls. */
const ITEM = /'([^'\\]*)': (?:np\.\w+\()?(?:'([^'\\]*)'|"([^"\\]*)"|([\w.+-]+))\)?(?:, |$)/gy;
const CONSTANTS = new Map<string, boolean | number>([
  ['True', true],
  ['False', false],
  ['None', NaN],
]);

function parseDict(text: string): [string, string | number | boolean][] | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined;
  const items = [...text.slice(1, -1).matchAll(ITEM)];
  if (items.reduce((length, [item]) => length + item.length, 2) < text.length) return undefined;
  return items.map(([, name, single, double, word]) => [
    name,
    single ?? double ?? CONSTANTS.get(word) ?? parseNumber(word, '.') ?? word,
  ]);
}

/** networkx ends each line with a dict of the edge's attributes. Nested ones stay as text. */
export function expandDicts(attributes: Attribute[]): Attribute[] {
  const column = attributes[0]?.column;
  if (attributes.length !== 1 || column?.type !== 'category') return attributes;
  const dicts = column.levels.map((level) => parseDict(String(level)));
  if (dicts.includes(undefined)) return attributes;
  const table = new AttributeTable();
  column.codes.forEach((code, edge) => {
    for (const [name, value] of dicts[code] ?? []) table.add(edge, name, value);
  });
  return table.build(column.codes.length);
}
