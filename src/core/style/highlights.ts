import { toColor } from '../color/color.js';
import type { Highlight } from '../figure/figure.js';
import { countOf, type Target, type Topology } from '../data/graph.js';
import { at } from '../mappings/series.js';
import type { Resolved } from '../scene/scene.js';

const COLOR = '#e0182d';
/** A size that stands out from the element's own. */
const ENLARGED = {
  nodes: (size: number) => Math.max(8, size + 4),
  edges: (size: number) => Math.max(2, size + 1),
};

/** For each of `count` elements, the number from 1 of the last highlight that lists it, or 0. */
function lastListing(
  count: number,
  highlights: readonly Highlight[],
  list: Target | 'incoming' | 'outgoing',
): Uint32Array {
  const last = new Uint32Array(count);
  highlights.forEach((highlight, index) => {
    for (const element of highlight[list] ?? []) last[element] = index + 1;
  });
  return last;
}

/**
 * For each element, the number from 1 of the highlight that lies on top, or 0. Undefined if no
 * element has one. An undirected edge both leaves and enters either end.
 */
function topHighlights(
  graph: Topology,
  elements: Target,
  highlights: readonly Highlight[],
): Uint32Array | undefined {
  if (highlights.length === 0) return undefined;
  const top = lastListing(countOf(graph, elements), highlights, elements);
  if (elements === 'edges') {
    const { source, target, nodeCount, directed } = graph;
    const into = lastListing(nodeCount, highlights, 'incoming');
    const outOf = lastListing(nodeCount, highlights, 'outgoing');
    for (let edge = 0; edge < top.length; edge++) {
      const [from, to] = [source[edge], target[edge]];
      const back = directed ? 0 : Math.max(outOf[to], into[from]);
      top[edge] = Math.max(top[edge], outOf[from], into[to], back);
    }
  }
  return top.some(Boolean) ? top : undefined;
}

/** 1 for each element in any highlight; undefined if there is none. */
export function raisedBy(
  graph: Topology,
  target: Target,
  highlights: readonly Highlight[] = [],
): Uint8Array | undefined {
  const top = topHighlights(graph, target, highlights);
  return top && new Uint8Array(top.map(Math.sign));
}

interface Highlighting {
  /** The Figure's graph. */
  readonly graph: Topology;
  readonly target: Target;
  readonly highlights: readonly Highlight[];
  /** The Figure's element behind each one of the style. */
  readonly origin?: Uint32Array;
  /** Set where a larger element would cover its neighbours. */
  readonly keepsSize: boolean;
}

/** `style` with the highlights laid over it, later ones over earlier. Legends do not change. */
export function highlighted<Style extends Record<'color' | 'alpha' | 'size', Resolved>>(
  style: Style,
  { graph, target, highlights, origin, keepsSize }: Highlighting,
): Style {
  const top = topHighlights(graph, target, highlights);
  if (!top) return style;
  const count = origin?.length ?? countOf(graph, target);
  const [color, alpha, size] = [style.color, style.alpha, style.size].map((series) => ({
    ...series,
    values: new Float64Array(count).map((_, index) => at(series, index)),
  }));
  const colors = highlights.map((highlight) => toColor(highlight.color ?? COLOR));
  for (let index = 0; index < count; index++) {
    const chosen = top[origin?.[index] ?? index] - 1;
    if (chosen < 0) continue;
    const own = at(style.size, index);
    color.values[index] = colors[chosen];
    alpha.values[index] = highlights[chosen].alpha ?? 1;
    size.values[index] = highlights[chosen].size ?? (keepsSize ? own : ENLARGED[target](own));
  }
  return { ...style, color, alpha, size };
}
