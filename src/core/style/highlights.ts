import { toColor } from '../color/color.js';
import type { Highlight } from '../figure/figure.js';
import { countOf, type Target, type Topology } from '../data/graph.js';
import { at } from '../mappings/series.js';
import type { Resolved } from '../scene/scene.js';

export const RED = '#e0182d';
/** In pixels: the outline's stroke, and the gap between it and its element. */
export const RING = { width: 1.6, gap: 1.2 };
export const CASING = { width: 1, gap: 0.6 };
/** More rings or casings than this in view would hide what they outline. Dimming then tells alone. */
export const MOST_OUTLINES = 2000;
/** The share of its opacity that what is not highlighted keeps beside rings. */
const DIMMED = { nodes: 0.3, edges: 0.3, labels: 0.5 };
const LISTS = ['nodes', 'edges', 'incoming', 'outgoing'] as const;
/** A size that stands out from the element's own. */
const ENLARGED = {
  nodes: (size: number) => Math.max(8, size + 4),
  edges: (size: number) => Math.max(2, size + 1),
};

/** Predicates and paths must have been made lists: see picks.ts. */
export function elementsIn(highlight: Highlight, list: (typeof LISTS)[number]): readonly number[] {
  const given = highlight[list] ?? [];
  return 'op' in given ? [] : given;
}

/** For each of `count` elements, the number from 1 of the last highlight that lists it, or 0. */
function lastListing(
  count: number,
  highlights: readonly Highlight[],
  list: (typeof LISTS)[number],
): Uint32Array {
  const last = new Uint32Array(count);
  highlights.forEach((highlight, index) => {
    for (const element of elementsIn(highlight, list)) last[element] = index + 1;
  });
  return last;
}

/**
 * For each element, the number from 1 of the highlight that lies on top, or 0. Undefined if no
 * element has one. An undirected edge both leaves and enters either end.
 */
export function topHighlights(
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

/** Whether the values stand for data. */
function isMapped({ guides, explicit, values }: Resolved): boolean {
  return guides.length > 0 || (explicit && values.length > 1);
}

/** 1 for each element that is not dimmed: the highlighted ones, and the ends of such edges. */
function inFocus(graph: Topology, target: Target, highlights: readonly Highlight[]): Uint8Array {
  const flags = raisedBy(graph, target, highlights) ?? new Uint8Array(countOf(graph, target));
  if (target === 'edges') return flags;
  topHighlights(graph, 'edges', highlights)?.forEach((top, edge) => {
    if (top) flags[graph.source[edge]] = flags[graph.target[edge]] = 1;
  });
  return flags;
}

function picksAny(highlight: Highlight): boolean {
  return LISTS.some((list) => elementsIn(highlight, list).length > 0);
}

type Look = Record<'color' | 'alpha' | 'size' | 'labelAlpha', Resolved>;

function perRow(
  series: Resolved,
  count: number,
  change: (own: number, row: number) => number = (own) => own,
) {
  const values = new Float64Array(count).map((_, row) => change(at(series, row), row));
  return { ...series, values };
}

/** Beside rings, what is not highlighted fades. */
function dimmed<Style extends Look>(
  style: Style,
  { graph, target, highlights, origin }: Highlighting,
): Style {
  if (!highlights.some((one) => one.style === 'ring' && picksAny(one))) return style;
  const focus = inFocus(graph, target, highlights);
  const faded = (series: Resolved, share: number) =>
    perRow(series, origin?.length ?? focus.length, (own, row) =>
      focus[origin?.[row] ?? row] ? own : own * share,
    );
  return {
    ...style,
    alpha: faded(style.alpha, DIMMED[target]),
    labelAlpha: faded(style.labelAlpha, DIMMED.labels),
  };
}

/** `given` with the highlights laid over it, later ones over earlier. Legends do not change. */
export function highlighted<Style extends Look>(given: Style, highlighting: Highlighting): Style {
  const { graph, target, highlights, origin, keepsSize } = highlighting;
  const style = dimmed(given, highlighting);
  const top = topHighlights(graph, target, highlights);
  if (!top) return style;
  const count = origin?.length ?? top.length;
  const [color, alpha, size] = [style.color, style.alpha, style.size].map((series) =>
    perRow(series, count),
  );
  const colors = highlights.map((highlight) => toColor(highlight.color ?? RED));
  const ringKeeps = {
    alpha: isMapped(given.alpha),
    size: isMapped(given.size) || target === 'nodes',
  };
  for (let row = 0; row < count; row++) {
    const chosen = top[origin?.[row] ?? row] - 1;
    if (chosen < 0) continue;
    const highlight = highlights[chosen];
    const isRing = highlight.style === 'ring';
    const own = size.values[row];
    if (!isRing) color.values[row] = colors[chosen];
    alpha.values[row] = highlight.alpha ?? (isRing && ringKeeps.alpha ? alpha.values[row] : 1);
    size.values[row] =
      highlight.size ?? (keepsSize || (isRing && ringKeeps.size) ? own : ENLARGED[target](own));
  }
  return { ...style, color, alpha, size };
}
