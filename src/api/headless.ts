/** What the npm package does without a page. */
import type { ChannelValue } from '../core/figure/bind.js';
import { makeFigure, type DrawOptions } from '../core/figure/build.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type Figure } from '../core/figure/figure.js';
import { toGraph, type GraphLike } from '../core/formats/objects.js';
import type { Target } from '../core/graph/graph.js';
import type { ChannelName } from '../core/mappings/channels.js';
import { paintSvg } from '../core/paint/svg/index.js';
import { checkAll } from '../core/scene/check.js';
import { directResolver } from '../core/scene/direct.js';
import { fileTheme } from '../core/scene/theme.js';
import { valuesOf } from '../core/scene/style/values.js';
import { upToDate } from './mappers/follow.js';

export interface Warned {
  /** Hears what is allowed but probably unwanted. By default, `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** Throws at the call that made a mistake, before any heavy work. */
export function checkedFigure(
  graph: GraphLike,
  { onWarning, ...options }: DrawOptions & Warned,
): Figure {
  const figure = upToDate(makeFigure(toGraph(graph), options));
  for (const warning of checkAll(figure)) (onWarning ?? console.warn)(warning);
  return figure;
}

/** The picture as an SVG document. */
export function toSvg(
  graph: GraphLike,
  options: DrawOptions & Warned & { readonly width?: number } = {},
): string {
  const { width = DEFAULT_WIDTH, ...rest } = options;
  const figure = checkedFigure(graph, rest);
  const frame = { width, height: figure.options.height ?? DEFAULT_HEIGHT };
  return paintSvg(directResolver().scene(figure, frame, fileTheme(figure.options)));
}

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
  graph: GraphLike,
  layout: DrawOptions['layout'] = 'auto',
  options: Warned = {},
): [number, number][] {
  const xy = directResolver().positions(checkedFigure(graph, { ...options, layout }));
  return Array.from({ length: xy.length / 2 }, (_, node) => [xy[2 * node], xy[2 * node + 1]]);
}
