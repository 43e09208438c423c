/** What the kernel's Bokeh mappers ask. They hold options, and learn here what those mean. */
import { mapAlone } from './data.js';
import {
  categoricalColors,
  categoricalMarkers,
  categoricalPatterns,
  continuous,
  poolOf,
  weightedStack,
} from './settings.js';
import { columnLength, type Column } from '../../core/data/column.js';
import type { Field } from '../../core/mappings/descriptors.js';
import type { ChannelName } from '../../core/figure/channels.js';
import type { Mapping } from '../../core/mappings/kinds.js';

type ContinuousInput = Parameters<typeof continuous>[1] & {
  readonly scale: Parameters<typeof continuous>[0];
  readonly domain: readonly Field[] | null;
  readonly domainSelected: Parameters<typeof poolOf>[1];
};

export const BOKEH_OPERATIONS = {
  categoricalColors,
  categoricalMarkers,
  categoricalPatterns,
  weightedStack,
  continuousColors: (input: ContinuousInput) => ({
    ...continuous(input.scale, input),
    pool: poolOf(input.domain, input.domainSelected, (field) => field),
  }),
  mapAlone: (input: { mapping: Mapping; channel: ChannelName; column: Column }) =>
    mapAlone(input.mapping, input.channel, columnLength(input.column)),
};
