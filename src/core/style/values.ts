import { toHex } from '../color/color.js';
import { oneOf } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { countOf, type Target } from '../data/graph.js';
import {
  channelNames,
  channelType,
  type ChannelName,
  type ChannelType,
} from '../figure/channels.js';
import { at, wordAt, type Series } from '../mappings/series.js';
import type { Resolver } from '../scene/resolver.js';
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
  return spellValues(series, type, countOf(figure.graph, target));
}

export function spellValues(
  series: Series,
  type: ChannelType,
  length: number,
): (string | number)[] {
  const isNumber = ['size', 'alpha', 'curve', 'number'].includes(type);
  return Array.from({ length }, (_, index) => {
    if (type === 'color') return toHex(at(series, index));
    return isNumber ? at(series, index) : wordAt(series, index);
  });
}
