/** Decides which colormaps an overview shows, and under which headings. */
import type { Colormap } from '../../../core/color/colormap.js';
import { colormapType } from '../lightness.js';
import { GraphinkError } from '../../../core/errors.js';
import { sorted, type KeyFunction, type Order } from './order.js';

export interface Group {
  readonly heading: string | null;
  readonly colormaps: Colormap[];
}

export interface GroupOptions {
  /** Whether colormaps that have no heading go under their types. */
  readonly useTypes?: boolean;
  readonly sort?: Order | KeyFunction | null;
}

function withoutReversedTwins(colormaps: Colormap[]): Colormap[] {
  const twins = new Set(colormaps.map(({ name }) => `${name}_r`));
  return colormaps.filter(({ name }) => !twins.has(name));
}

/** Types come in the order of their first appearance. */
function byType(colormaps: Colormap[]): Group[] {
  const types = colormaps.map((colormap) => colormapType(colormap));
  return [...new Set(types)].map((heading) => ({
    heading,
    colormaps: colormaps.filter((_, i) => types[i] === heading),
  }));
}

export function arrange(
  groups: readonly Group[],
  { useTypes = true, sort = 'alphabetical' }: GroupOptions,
): Group[] {
  if (groups.every(({ colormaps }) => colormaps.length === 0)) {
    throw new GraphinkError('`cmaps` is empty. An overview needs at least one colormap.');
  }
  return groups
    .map(({ heading, colormaps }) => ({ heading, colormaps: withoutReversedTwins(colormaps) }))
    .flatMap((group) => (group.heading === null && useTypes ? byType(group.colormaps) : [group]))
    .map(({ heading, colormaps }) => ({ heading, colormaps: sorted(colormaps, sort) }));
}
