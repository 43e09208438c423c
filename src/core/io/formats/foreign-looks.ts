import { listChoices } from '../../errors.js';
import { categorize, valueAt } from '../../data/column.js';
import type { Attribute } from '../../data/graph.js';
import { inferColumn } from './values/infer.js';
import { columnNamed, freeName } from './styling.js';

/** Other programs' shapes that have a counterpart here. The rest are drawn as circles. */
const SHAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    square: 'box roundrectangle rectangle3d rect rectangle square msquare box3d record mrecord',
    diamond: 'diamond mdiamond',
    triangle: 'triangle',
    inverted_triangle: 'invtriangle triangle2',
    plus: 'cross',
    star: 'star star5 star6 star8',
    hex: 'hexagon',
    pentagon: 'pentagon',
  }).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape] as const)),
);

/** Gives columns of text their types, except the ones named in `texts`. */
export function withTypes(attributes: readonly Attribute[], texts: RegExp): Attribute[] {
  return attributes.map(({ name, column }) => {
    if (column?.type !== 'category' || texts.test(name)) return { name, column };
    const cells = Array.from(column.codes, (code) => String(column.levels[code] ?? ''));
    return { name, column: inferColumn(cells) };
  });
}

/** Adds a column, unless it would be empty, and returns its name. */
function derive(
  attributes: Attribute[],
  wanted: string,
  count: number,
  valueOf: (row: number) => unknown,
): string | undefined {
  const column = categorize(count, valueOf);
  if (column.levels.length === 0) return undefined;
  const name = freeName(attributes, wanted);
  attributes.push({ name, column });
  return name;
}

/** Reads the attribute `name` as text, row by row. */
export function textsOf(attributes: readonly Attribute[], name: string): (row: number) => string {
  const column = columnNamed(attributes, name);
  return (row) => String((column && valueAt(column, row)) ?? '');
}

/** Adds the shapes as graphink names them, and returns the name of that attribute. */
export function addShapes(nodes: Attribute[], count: number): string | undefined {
  const shapeOf = textsOf(nodes, 'shape');
  return derive(nodes, 'graphics.shape', count, (node) => SHAPES.get(shapeOf(node).toLowerCase()));
}

/** The CSS colour with these shares, from 0 to 1, of red, green and blue. */
export function rgb(shares: readonly number[]): string {
  return `rgb(${shares.map((share) => Math.round(255 * share))})`;
}

interface Colors {
  readonly count: number;
  written(row: number): string;
  toCss(written: string): string | undefined;
  warn(message: string): void;
}

/** Adds a format's own colours as CSS colours, and returns the name of that attribute. */
export function addColors(
  attributes: Attribute[],
  { count, written, toCss, warn }: Colors,
): string | undefined {
  const known = new Map<string, string | undefined>();
  const name = derive(attributes, 'graphics.fill', count, (row) => {
    const color = written(row);
    if (color && !known.has(color)) known.set(color, toCss(color));
    return known.get(color);
  });
  const unknown = [...known.keys()].filter((color) => !known.get(color));
  if (unknown.length > 0)
    warn(`the default colour stands in for the unknown ${listChoices(unknown)}.`);
  return name;
}
