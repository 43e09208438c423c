/** From highlights as they were given to the elements that they list and the look that they take. */
import { indicesWhere } from '../arrays.js';
import { toHex } from '../color/rgba.js';
import { hasFirstDefaults, type Graph, type Target } from '../data/graph.js';
import { shortestPath } from '../data/shortest-path.js';
import { within } from '../errors.js';
import type { Figure, Highlight } from '../figure/figure.js';
import type { Source } from '../mappings/field.js';
import { select, type Predicate } from '../mappings/predicate.js';
import type { Memo } from '../memo.js';
import type { Style } from '../scene/scene.js';
import { contextFor } from './channel.js';
import { RED } from './highlights.js';
import type { Theme } from './theme.js';

/** For further labels, which the legend must tell apart. */
const FURTHER_COLORS = ['#e69f00', '#7b3294', '#009e73', '#56b4e9', '#8c510a', '#e377c2'];

function listed(highlight: Highlight, source: Source): Highlight {
  const path = highlight.path && shortestPath(source.graph, highlight.path);
  const elementsOf = (target: Target): readonly number[] => {
    const given = highlight[target] ?? [];
    if (!('op' in given)) return given;
    const context = contextFor(source, { target, channel: 'alpha' });
    const { passes } = within('`highlights`', () => select(given as Predicate, context));
    return Array.from(indicesWhere(passes.length, (element) => passes[element]));
  };
  const [nodes, edges] = [elementsOf('nodes'), elementsOf('edges')];
  return {
    ...highlight,
    path: undefined,
    nodes: path ? nodes.concat(path.nodes) : nodes,
    edges: path ? edges.concat(path.edges) : edges,
  };
}

/** The highlights with lists of elements in place of their predicates and paths. */
export function listHighlights(highlights: readonly Highlight[], source: Source): Highlight[] {
  return highlights.map((highlight) => listed(highlight, source));
}

/** Whether a fill would paint over colours that mean something. */
function prefersRings(graph: Graph, { nodes, edges }: Style): boolean {
  const isMapped = [nodes.color, edges.color].some(
    ({ guides, values }) => guides.length > 0 || values.length > 1,
  );
  return isMapped && !hasFirstDefaults(graph);
}

/** Gives each highlight a style and a colour. Those with different labels differ in colour. */
function styled(highlights: readonly Highlight[], isRinged: boolean, theme: Theme): Highlight[] {
  const ink = toHex(theme.ink);
  const palettes = { ring: [ink, RED, ...FURTHER_COLORS], fill: [RED, ink, ...FURTHER_COLORS] };
  const labels = { ring: new Map<unknown, number>(), fill: new Map<unknown, number>() };
  return highlights.map((highlight) => {
    const { color, label } = highlight;
    const style = highlight.style ?? (isRinged && color === undefined ? 'ring' : 'fill');
    if (color !== undefined) return { ...highlight, style };
    const turn = labels[style].get(label) ?? labels[style].size;
    labels[style].set(label, turn);
    return { ...highlight, style, color: palettes[style][turn % palettes[style].length] };
  });
}

/** `figure`, whose highlights are lists of elements. */
export function withListedHighlights(memo: Memo, figure: Figure, source: Source): Figure {
  const { highlights } = figure.options;
  if (!highlights) return figure;
  const lists = memo.get('listed highlights', [highlights], () =>
    listHighlights(highlights, source),
  );
  const options = memo.get('listed options', [figure.options], () => ({
    ...figure.options,
    highlights: lists,
  }));
  return { ...figure, options };
}

/** `figure`, whose highlights all have a style and a colour. */
export function withStyledHighlights(
  memo: Memo,
  figure: Figure,
  style: Style,
  theme: Theme,
): Figure {
  const { highlights } = figure.options;
  if (!highlights) return figure;
  const isRinged = prefersRings(figure.graph, style);
  const looks = memo.get('styled highlights', [highlights, isRinged, theme], () =>
    styled(highlights, isRinged, theme),
  );
  const options = memo.get('styled options', [figure.options, looks], () => ({
    ...figure.options,
    highlights: looks,
  }));
  return { ...figure, options };
}
