import { toHex } from '../color/color.js';
import { oneOf } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { countOf, type Target } from '../graph/graph.js';
import { channelNames, channelType, type ChannelName } from '../mappings/channels.js';
import { at, wordAt } from '../mappings/series.js';
import type { Resolver } from './resolver.js';
import { fileTheme } from './theme.js';

/** A channel's values in graph order, as users write them. Colours are `#rrggbb[aa]`. */
export function valuesOf(
  resolver: Resolver,
  figure: Figure,
  target: Target,
  channel: ChannelName,
): (string | number)[] {
  const type = channelType(target, oneOf('channel', channel, channelNames(target)));
  const series = resolver.channel(figure, target, channel, fileTheme(figure.options));
  return Array.from({ length: countOf(figure.graph, target) }, (_, index) => {
    if (type === 'color') return toHex(at(series, index));
    const isNumber = type === 'size' || type === 'alpha' || type === 'curve';
    return isNumber ? at(series, index) : wordAt(series, index);
  });
}
