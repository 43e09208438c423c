/** What a picture hands on to the graph that takes the place of its own. */
import { columnLength, levelKey, valueAt, type Column } from '../data/column.js';
import { channelNames, channelType, TARGETS } from '../figure/channels.js';
import { traitsOf } from '../layouts/catalogue.js';
import { keepSizes, keptSizes, type KeptScale } from '../mappings/kept.js';
import { mappingOf, resolveChannel, type Address } from '../style/channel.js';
import { standardRange } from '../style/defaults.js';
import type { Resolver } from './resolver.js';
import { LIGHT } from '../style/theme.js';
import type { Figure } from '../figure/figure.js';

/** For each node of `after`, its index in `before`, or -1 if it is new. */
export function formerIndices(before: Column, after: Column): Int32Array {
  const keyAt = (ids: Column, node: number) => levelKey(valueAt(ids, node));
  const indices = new Map<unknown, number>();
  for (let node = 0; node < columnLength(before); node++) indices.set(keyAt(before, node), node);
  return new Int32Array(columnLength(after)).map(
    (_, node) => indices.get(keyAt(after, node)) ?? -1,
  );
}

/** The layout's `kept` for a graph with these `ids`, if it has any use for one. */
export function keptPositions(resolver: Resolver, figure: Figure, ids: Column) {
  // Layouts by data are applied again instead.
  if (!traitsOf(figure.layout).isFree) return undefined;
  const former = formerIndices(figure.graph.ids, ids);
  if (former.every((node) => node < 0)) return undefined;
  const xy = resolver.positions(figure);
  return new Float64Array(2 * former.length).map(
    (_, at) => xy[2 * former[at >> 1] + (at & 1)] ?? NaN,
  );
}

function scalesOf(resolver: Resolver, figure: Figure, address: Address): KeptScale[] {
  const mapping = mappingOf(figure, address);
  if (!mapping) return [];
  const scales = new Map<string, KeptScale>();
  const onScale = (scale: KeptScale) => scales.set(scale.key, scale);
  resolveChannel({ ...resolver.sourceFor(figure.graph), onScale }, address, mapping, LIGHT);
  const { target, channel } = address;
  if (channel !== 'size' || mapping.kind === 'fixed') return [...scales.values()];
  const sizes = keptSizes(mapping.kept) ?? standardRange(figure.graph, target, channel);
  return [...scales.values(), keepSizes(sizes)];
}

/** Each mapping's `kept`, by slot. With `refit`, ranges are left to follow the new data. */
export function keptScales(resolver: Resolver, figure: Figure, refit: boolean) {
  const kept: Record<string, KeptScale[]> = {};
  for (const target of TARGETS) {
    for (const channel of channelNames(target)) {
      // Sizes and opacities have only ranges to keep, and may take a slow measure to find them.
      if (refit && ['size', 'alpha'].includes(channelType(target, channel))) continue;
      const scales = scalesOf(resolver, figure, { target, channel });
      const wanted = scales.filter(({ span }) => !(refit && span));
      if (wanted.length > 0) kept[`${target}.${channel}`] = wanted;
    }
  }
  return kept;
}
