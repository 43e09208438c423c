import { extent } from 'd3-array';
import { flag } from '../../checks.js';
import { GraphinkError, oneOf, quote } from '../../errors.js';
import { plural, zoneName } from '../../data/describe.js';
import type { Field } from '../../mappings/descriptors.js';
import { numbersOf, readField } from '../../mappings/field.js';
import type { Axis, LayoutContext, Placement } from '../layout.js';
import { isMapped, type AxisSource } from './mapped-axis.js';
import { saturated } from '../../magnitude.js';
import { areAlike } from '../../mappings/rounding.js';

const SCALES = ['linear', 'log'] as const;

export interface ScatterOptions {
  readonly xScale?: (typeof SCALES)[number];
  readonly yScale?: (typeof SCALES)[number];
  /** By default there are axes for named data, but not for plain coordinates. */
  readonly axes?: boolean;
}

interface Scatter extends ScatterOptions {
  readonly x?: AxisSource;
  readonly y?: AxisSource;
}

/** Such as "x", "pos_y", "x1", "Longitude" and "lat". */
const COORDINATE =
  /^((pos|position|coord)?[xy](pos|coord|\d)?|lon|lng|long|longitude|lat|latitude|easting|northing)$/i;
/** Nodes that have no place on an axis lie this share of its length before its start. */
const MARGIN = 0.08;

function isCoordinate(field: Field): boolean {
  if (typeof field === 'string') {
    return field === '' || field.split(/[\s_.-]/).some((word) => COORDINATE.test(word));
  }
  if ('measure' in field) return false;
  return isCoordinate('attribute' in field ? field.attribute : (field.name ?? ''));
}

function readScaled(field: Field, side: 'x' | 'y', layout: Scatter, context: LayoutContext) {
  const data = readField(context, 'nodes', field);
  const isLog = layout[`${side}Scale`] === 'log';
  const isDate = data.column.type === 'date';
  const name = data.name || side;
  if (isLog && isDate) {
    throw new GraphinkError(`\`${side}Scale\` cannot be "log", since ${quote(name)} holds dates.`);
  }
  const numbers = numbersOf(data);
  const values = isLog ? numbers.map(Math.log10) : numbers;
  const { column } = data;
  const zone = zoneName(column);
  const hasUnit = column.type !== 'category' && (column.type === 'duration' || column.zone);
  const axis: Axis = {
    title: zone ? `${name} (${zone})` : name,
    scale: isDate ? 'date' : (layout[`${side}Scale`] ?? 'linear'),
    ...(hasUnit && { unit: { type: column.type, zone: column.zone } }),
  };
  const placed = values.filter(Number.isFinite);
  if (placed.length === values.length) return { values, axis };

  const [low = 0, high = 0] = extent(placed);
  const margin = saturated(
    low -
      2 * MARGIN * (areAlike(low, high) ? Math.max(0.5, Math.abs(low) / 1e9) : high / 2 - low / 2),
  );
  const kinds = [
    ...(isLog && numbers.some((value) => value <= 0) ? ['0 or less'] : []),
    ...(numbers.some((value) => !Number.isFinite(value)) ? ['missing'] : []),
  ].join(' or ');
  const where = side === 'x' ? 'far left' : 'bottom';
  // A measure is all zeros while the layout is only being checked.
  if (data.origin !== 'measure') {
    const count = plural(values.length - placed.length, 'node');
    context.warn?.(`${quote(name)} is ${kinds} for ${count}, drawn at the ${where}.`);
  }
  return {
    values: values.map((value) => (Number.isFinite(value) ? value : margin)),
    axis: { ...axis, title: `${axis.title} (${where}: ${kinds})` },
  };
}

/** A scatter plot of `x` and `y`, or undefined where they are plain coordinates. */
export function placeAsScatter(layout: Scatter, context: LayoutContext): Placement | undefined {
  const { x, y } = layout;
  const axes = flag('axes', layout.axes);
  const scales = (['xScale', 'yScale'] as const).map((name) =>
    oneOf(`\`${name}\``, layout[name] ?? 'linear', SCALES),
  );

  const isAsked = axes === true || scales.includes('log');
  if (x === undefined || y === undefined || isMapped(x) || isMapped(y)) {
    if (!isAsked) return undefined;
    throw new GraphinkError('axes and log scales need both `x` and `y`, as data with no mapper.');
  }
  if (!isAsked && isCoordinate(x) && isCoordinate(y)) return undefined;
  const [across, up] = [readScaled(x, 'x', layout, context), readScaled(y, 'y', layout, context)];
  const xy = new Float64Array(2 * context.graph.nodeCount).map(
    (_, at) => (at % 2 === 0 ? across : up).values[at >> 1],
  );
  return { xy, stretch: true, axes: axes === false ? undefined : { x: across.axis, y: up.axis } };
}
