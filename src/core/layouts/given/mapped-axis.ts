import { GraphinkError, quote } from '../../errors.js';
import { lineOf } from '../../mappings/position.js';
import type { Field, Range, Sequential } from '../../mappings/descriptors.js';
import { filled } from '../../mappings/domain.js';
import { numbersOf, readField } from '../../mappings/field.js';
import type { LayoutContext } from '../layout.js';

/** Data taken as it is, or through a position mapper. */
export type AxisSource = Field | Sequential;

const UNDERSTOOD = ['kind', 'field', 'title', 'scale', 'inRange', 'outRange', 'fill'];

export function isMapped(source: AxisSource): source is Sequential {
  return typeof source === 'object' && 'kind' in source;
}

function checkMapping(mapping: Sequential): void {
  const isUnderstood = Object.entries(mapping).every(
    ([name, value]) => UNDERSTOOD.includes(name) || value === undefined || value?.length === 0,
  );
  const { kind, scale = 'lin' } = mapping;
  if (kind === 'sequential' && isUnderstood && (scale === 'lin' || scale === 'log')) return;
  throw new GraphinkError(
    `an axis takes data, as it is or through a LinearMapper or LogMapper, not this ${quote(kind)} mapping.`,
  );
}

/** Each node's coordinate, and the stretch of screen that its mapper was given. */
export function readAxis(
  source: AxisSource,
  context: LayoutContext,
): { values: Float64Array; screen?: Range } {
  if (!isMapped(source)) return { values: numbersOf(readField(context, 'nodes', source)) };
  checkMapping(source);
  const { field, fill, scale, inRange, outRange: screen = [0, 1] } = source;
  const data = filled(numbersOf(readField(context, 'nodes', field)), fill);
  const position = {
    log: scale === 'log',
    low: inRange?.[0] ?? 'auto',
    high: inRange?.[1] ?? 'auto',
    lowPos: screen[0],
    highPos: screen[1],
  } as const;
  return { values: data.map(lineOf(position, data).toScreen), screen };
}
