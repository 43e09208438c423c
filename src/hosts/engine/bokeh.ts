/** What the kernel's Bokeh mappers ask. They hold options, and learn here what those mean. */
import { mapAlone, numbersIn } from '../../core/bokeh/data.js';
import {
  categoricalColors,
  categoricalMarkers,
  categoricalPatterns,
  continuous,
  poolOf,
  weightedStack,
} from '../../core/bokeh/settings.js';
import type { Target } from '../../core/data/graph.js';
import type { ChannelName } from '../../core/figure/channels.js';
import type { Field } from '../../core/mappings/descriptors.js';
import type { Mapping } from '../../core/mappings/kinds.js';
import type { View } from './view.js';

type ContinuousInput = Parameters<typeof continuous>[1] & {
  readonly scale: Parameters<typeof continuous>[0];
  readonly domain: Parameters<typeof poolOf>[0];
  readonly domainSelected: Parameters<typeof poolOf>[1];
};

interface FieldInput extends View {
  readonly target: Target;
  readonly field: Field;
}

export const BOKEH_OPERATIONS = {
  categoricalColors,
  categoricalMarkers,
  categoricalPatterns,
  weightedStack,
  continuousColors: (input: ContinuousInput) => ({
    ...continuous(input.scale, input),
    pool: poolOf(input.domain, input.domainSelected),
  }),
  fieldNumbers: ({ figure, memory, target, field }: FieldInput) =>
    numbersIn(figure.graph, target, field, memory.resolver),
  mapAlone: (input: { mapping: Mapping; channel: ChannelName; count: number }) =>
    mapAlone(input.mapping, input.channel, input.count),
};
