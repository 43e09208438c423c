/** The mappings that nxviz's `color_by`, `alpha_by` and `lw_by` stand for. */
import { indicesUpTo } from '../../core/arrays.js';
import { colormapNamed, inHex } from '../../core/color/colormap.js';
import { GraphinkError, quote } from '../../core/errors.js';
import { asCategories, columnLength, valueAt, type Column } from '../../core/data/column.js';
import type { ColormapSpec, Constant, Qualitative } from '../../core/mappings/descriptors.js';
import type { Mapping } from '../../core/mappings/kinds.js';
import { groupsOf } from '../../core/layouts/by-data/groups.js';

interface Values {
  readonly field: { readonly column: Column; readonly name: string };
}

/** A palette is one of `cmap`, `pairs` and `colors`. */
interface Colors extends Values {
  readonly cmap?: ColormapSpec;
  readonly pairs?: Qualitative['pairs'];
  /** For the categories in the order in which they appear, over and over. */
  readonly colors?: readonly Constant[];
  /** nxviz lets floats diverge, but not integers, and a column does not tell them apart. */
  readonly hasFloats?: boolean;
}

function numbersOf(column: Column): Float64Array {
  return column.type === 'number' ? column.values : new Float64Array();
}

function inSet3({ column, name }: Values['field']): Qualitative['pairs'] {
  const { colors } = inHex(colormapNamed('Set3'));
  const categories = groupsOf(column, indicesUpTo(columnLength(column)))
    .map(({ nodes }) => valueAt(column, nodes[0]))
    .filter((level) => level !== null);
  if (categories.length > colors.length) {
    throw new GraphinkError(
      `\`colorBy\`: ${quote(name)} has ${categories.length} categories, and the default palette` +
        ` has ${colors.length} colours. Pass a palette: a list or a dict of colours.`,
    );
  }
  return categories.map((level, at) => [level, colors[at]]);
}

function inTurn(column: Column, colors: readonly Constant[]): Qualitative['pairs'] {
  if (colors.length === 0) throw new GraphinkError('`palette` needs at least one colour.');
  return asCategories(column).levels.map((level, at) => [level, colors[at % colors.length]]);
}

export function colorScale({ field, cmap, pairs, colors, hasFloats }: Colors): Mapping {
  const isNumeric = field.column.type !== 'category';
  if (cmap) return { kind: isNumeric ? 'sequential' : 'qualitative', field, cmap };
  if (pairs) return { kind: 'qualitative', field, pairs };
  if (colors) return { kind: 'qualitative', field, pairs: inTurn(field.column, colors) };
  if (!isNumeric) return { kind: 'qualitative', field, pairs: inSet3(field) };
  const numbers = numbersOf(field.column);
  const diverges = hasFloats && numbers.some((x) => x < 0) && numbers.some((x) => x > 0);
  return diverges ? { kind: 'auto', field } : { kind: 'sequential', field, cmap: 'viridis' };
}

export function alphaScale(input: Values & { top: number; bounds?: [number, number] }): Mapping {
  return {
    kind: 'sequential',
    field: input.field,
    inRange: input.bounds,
    outRange: [0, input.top],
  };
}

/** `unit` is the width for a value of 1. */
export function widthScale({ field, unit }: Values & { unit: number }): Mapping {
  const widest = numbersOf(field.column).reduce((most, x) => (x > most ? x : most), 1);
  const outRange = [0, widest * unit] as const;
  return { kind: 'sequential', field, inRange: [0, widest], outRange, fallback: unit };
}
