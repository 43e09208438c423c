/** The steps from a Figure's elements to those that are drawn. Each remembers its result. */
import type { Figure } from '../figure/figure.js';
import type { Target } from '../graph/graph.js';
import type { Placement } from '../layouts/layout.js';
import type { Memo } from '../memo.js';
import { coursesOf, withCoursesInView } from './edges/courses.js';
import { gather } from './origin.js';
import { redrawn } from './redraw.js';
import type { Fit, Scene, Style } from './scene.js';
import { highlighted, raisedBy } from './style/highlights.js';
import { mapChannels } from './style/series.js';
import { spacedEdges, spacedNodes } from './style/spacing.js';

export type Draft = Pick<Scene, 'graph' | 'origin' | 'raised' | 'courses' | 'placement'>;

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
  const courses = memo.get('courses', [placed], () => coursesOf(placed));
  const placement = memo.get('in view', [placed], () => withCoursesInView(placed, shown));
  return { graph: shown, origin: drawn?.origin, raised, courses, placement };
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
  { placement, origin, courses }: Draft,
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
        keepsSize: target === 'edges' && courses?.style === 'matrix',
      }),
    );
  return { nodes: finished('nodes', spacedNodes), edges: finished('edges', spacedEdges) };
}
