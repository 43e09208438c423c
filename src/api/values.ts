/** The numbers and colours behind a picture. None of this needs a page. */
import type { ChannelValue } from '../core/binding/unbound.js';
import type { GraphLike } from '../core/io/formats/objects.js';
import type { Target } from '../core/data/graph.js';
import type { ChannelName } from '../core/figure/channels.js';
import { directResolver } from '../core/scene/direct.js';
import { valuesOf } from '../core/style/values.js';
import { checkedFigure, type Drawable, type PictureOptions, type Warned } from './figure.js';

/** What `value` gives each element on a channel, in graph order. Colours are `#rrggbb[aa]`. */
export function evaluate(
  graph: GraphLike,
  target: Target,
  channel: ChannelName,
  value: ChannelValue,
  options: Warned = {},
): (string | number)[] {
  const figure = checkedFigure(graph, { ...options, [target]: { [channel]: value } });
  return valuesOf(directResolver(), figure, target, channel);
}

/** Where `layout` puts each node, in graph order, as `[x, y]` with y up. */
export function positions(
  graph: Drawable,
  layout?: PictureOptions['layout'],
  options: Warned = {},
): [number, number][] {
  const xy = directResolver().positions(checkedFigure(graph, { ...options, layout }));
  return Array.from({ length: xy.length / 2 }, (_, node) => [xy[2 * node], xy[2 * node + 1]]);
}
