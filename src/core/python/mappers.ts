/** The mappings that only Bokeh's mappers make, as those mappers. */
import type { Constant, Field, Qualitative, Sequential } from '../mappings/descriptors.js';
import type { Stack } from '../mappings/stack.js';
import { fieldCode, type Scope } from './data.js';
import { call, items, literal, optional, Unwritable } from './literals.js';

export const FROM_MAPPER = 'it comes from a mapper, whose settings the picture does not keep';

const CONTINUOUS: Partial<Record<string, string>> = { lin: 'Linear', log: 'Log', eqhist: 'EqHist' };

function list(values: readonly Constant[]): string {
  return `[${items(values, literal)}]`;
}

export function continuousMapper(mapping: Omit<Sequential, 'field'>): string {
  const { scale, cmap, inRange, binned, pool } = mapping;
  const name = typeof scale === 'string' && CONTINUOUS[scale];
  if (!name || !binned || pool?.length || typeof cmap !== 'object')
    throw new Unwritable(FROM_MAPPER);
  return call(`gi.mappers.${name}ColorMapper`, [list(cmap.colors)], {
    low: optional(inRange?.[0]),
    high: optional(inRange?.[1]),
    lowColor: optional(mapping.below),
    highColor: optional(mapping.above),
    nanColor: optional(mapping.fallback),
    bins: optional(mapping.bins),
    rescaleDiscreteLevels: optional(mapping.rescaleDiscreteLevels),
  });
}

/** Whether it cuts its categories, which `gi.qualitative` cannot. */
export function cutsFactors({ start, end }: Qualitative): boolean {
  return Boolean(start) || end !== undefined;
}

export function stackCode(stack: Stack, scope: Scope): string {
  const { layers, colors, labels, baseline, alpha, fallback } = stack;
  const mapper = call('gi.mappers.WeightedStackColorMapper', [list(colors)], {
    alphaMapper: alpha && continuousMapper(alpha),
    colorBaseline: optional(baseline),
    stackLabels: labels && list(labels),
    nanColor: optional(fallback),
  });
  const write = (field: Field) => fieldCode(field, scope);
  const data = Array.isArray(layers) ? `[${items(layers, write)}]` : write(layers as Field);
  return `${mapper}.of(${data})`;
}
