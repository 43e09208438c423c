/** The steps from a Figure's elements to those that are drawn. Each remembers its result. */
import type { Figure } from '../figure/figure.js';
import type { Target } from '../data/graph.js';
import type { Placement } from '../layouts/layout.js';
import type { Memo } from '../memo.js';
import { edgePathsOf, withPathsInView } from '../primitives/path/edge-paths.js';
import { gather } from '../transforms/origin.js';
import { redrawn } from '../transforms/redraw.js';
import type { Fit, Scene, Style } from './scene.js';
import { highlighted, raisedBy } from '../style/highlights.js';
import { mapChannels } from '../style/series.js';
import { spacedEdges, spacedNodes } from '../style/spacing.js';

export type Draft = Pick<Scene, 'graph' | 'origin' | 'raised' | 'paths' | 'placement'>;

/** What is drawn. Its placement keeps the clones and the edges in view. */
export function draftOf(memo: Memo, { graph, options }: Figure, placed: Placement): Draft {
  const { highlights } = options;
  const drawn = memo.get('drawn', [placed, highlights], () =>
    redrawn(graph, placed, raisedBy(graph, 'edges', highlights)),
  );
  const raised = memo.get('raised', [drawn, highlights], () => {
    const flags = raisedBy(graph, 'nodes', highlights);
    return flags && Uint8Array.from(drawn?.origin?.nodes.map((node) => flags[node]) ?? flags);
  });
  const shown = drawn?.graph ?? graph;
  const paths = memo.get('paths', [placed], () => edgePathsOf(placed));
  const placement = memo.get('in view', [placed], () => withPathsInView(placed, shown));
  return { graph: shown, origin: drawn?.origin, raised, paths, placement };
}

/** The Figure's `style`, with a value for each drawn element. */
export function gatheredStyle(memo: Memo, style: Style, { origin }: Draft): Style {
  if (!origin) return style;
  const gathered = <T extends Target>(target: T) =>
    memo.get(`drawn ${target}`, [style[target], origin], () =>
      mapChannels(style[target], (series, name) =>
        memo.get(`drawn ${target}.${name}`, [series, origin], () => gather(series, origin[target])),
      ),
    );
  return { nodes: gathered('nodes'), edges: gathered('edges') };
}

/** A gathered `style`, with the sizes that follow the fit, and then the highlights. */
export function finishedStyle(
  memo: Memo,
  { graph, options: { highlights } }: Figure,
  style: Style,
  { placement, origin, paths }: Draft,
  fit: Fit,
): Style {
  const finished = <T extends Target>(
    target: T,
    space: (own: Style[T], placement: Placement, fit: Fit) => Style[T],
  ) =>
    memo.get(`finished ${target}`, [style[target], placement, fit, highlights], () =>
      highlighted(space(style[target], placement, fit), {
        graph,
        target,
        highlights: highlights ?? [],
        origin: origin?.[target],
        keepsSize: target === 'edges' && paths?.style === 'matrix',
      }),
    );
  return { nodes: finished('nodes', spacedNodes), edges: finished('edges', spacedEdges) };
}
