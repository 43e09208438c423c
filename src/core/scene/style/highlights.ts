import { toColor } from '../../color/color.js';
import type { Highlight } from '../../figure/figure.js';
import { countOf, type Target, type Topology } from '../../graph/graph.js';
import { at } from '../../mappings/series.js';
import type { Resolved } from '../scene.js';

const COLOR = '#e0182d';
/** A size that stands out from the element's own. */
const ENLARGED = {
  nodes: (size: number) => Math.max(8, size + 4),
  edges: (size: number) => Math.max(2, size + 1),
};

function flags(count: number, indices: readonly number[] = []): Uint8Array {
  const flagged = new Uint8Array(count);
  for (const index of indices) flagged[index] = 1;
  return flagged;
}

/** 1 for each element that is picked out. An undirected edge both leaves and enters either end. */
function picked(graph: Topology, elements: Target, highlight: Highlight): Uint8Array {
  const named = flags(countOf(graph, elements), highlight[elements]);
  if (elements === 'nodes') return named;
  const { source, target, nodeCount, directed } = graph;
  const into = flags(nodeCount, highlight.incoming);
  const outOf = flags(nodeCount, highlight.outgoing);
  const runs = (from: number, to: number) => outOf[from] | into[to];
  return named.map(
    (flag, edge) =>
      flag | runs(source[edge], target[edge]) | (directed ? 0 : runs(target[edge], source[edge])),
  );
}

/** 1 for each element in any highlight; undefined if there is none. */
export function raisedBy(
  graph: Topology,
  target: Target,
  highlights: readonly Highlight[] = [],
): Uint8Array | undefined {
  let raised: Uint8Array | undefined;
  for (const highlight of highlights) {
    raised = picked(graph, target, highlight).map((flag, index) => flag | (raised?.[index] ?? 0));
  }
  return raised?.includes(1) ? raised : undefined;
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
  if (!raisedBy(graph, target, highlights)) return style;
  const count = origin?.length ?? countOf(graph, target);
  const [color, alpha, size] = [style.color, style.alpha, style.size].map((series) => ({
    ...series,
    values: new Float64Array(count).map((_, index) => at(series, index)),
  }));
  for (const highlight of highlights) {
    const flagged = picked(graph, target, highlight);
    const ink = toColor(highlight.color ?? COLOR);
    for (let index = 0; index < count; index++) {
      if (!flagged[origin?.[index] ?? index]) continue;
      const own = at(style.size, index);
      color.values[index] = ink;
      alpha.values[index] = highlight.alpha ?? 1;
      size.values[index] = highlight.size ?? (keepsSize ? own : ENLARGED[target](own));
    }
  }
  return { ...style, color, alpha, size };
}
