import { toColor } from '../color/color.js';
import { GraphinkError, listChoices, oneOf, quote, suggest, within } from '../errors.js';
import type { Graph } from '../data/graph.js';
import { shortestPath } from '../data/shortest-path.js';
import { isRecord, isUpTo } from '../guards.js';
import {
  HIGHLIGHT_STYLES,
  LEGEND_SIDES,
  type Annotation,
  type Highlight,
  type Options,
} from './figure.js';

const [LOWEST, HIGHEST] = [80, 10_000];
const LARGEST_ARROW = 100;
const LARGEST_HIGHLIGHT = 1000;
const LONGEST_TEXT = 10_000;
const MOST_HIGHLIGHTS = 10_000;
const MOST_ANNOTATIONS = 200;
const PICKS = ['nodes', 'edges', 'incoming', 'outgoing'] as const;

type Pick = (typeof PICKS)[number];

function demand(option: string, value: unknown, isValid: boolean, wanted: string): void {
  if (value === undefined || isValid) return;
  throw new GraphinkError(`\`${option}\` must be ${wanted}, not ${quote(value)}.`);
}

function checkText(option: string, value: string | undefined): void {
  demand(option, value, typeof value === 'string', 'text');
  demand(option, value, (value?.length ?? 0) <= LONGEST_TEXT, `at most ${LONGEST_TEXT} characters`);
}

function checkPoint(option: string, value: unknown): void {
  const isPoint = Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
  demand(option, value, isPoint, 'an x and a y');
}

function checkTooltip(names: readonly string[], graph: Graph): void {
  const known = new Set([...graph.nodes, ...graph.edges].map(({ name }) => name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined || graph.nodeCount === 0) return;
  throw new GraphinkError(
    `\`tooltip\`: no node or edge attribute ${quote(unknown)}.${suggest(unknown, known)}`,
  );
}

function areIndices(value: unknown, count: number): boolean {
  const isIndex = (index: number) => Number.isInteger(index) && index >= 0 && index < count;
  return Array.isArray(value) && value.every(isIndex);
}

/** `item` may list elements by index, and have the `others` besides. */
function checkPicks(item: Highlight, picks: readonly Pick[], others: string[], graph: Graph): void {
  for (const name of Object.keys(item)) oneOf('option', name, [...picks, ...others]);
  for (const pick of picks) {
    const indices = item[pick];
    const count = pick === 'edges' ? graph.source.length : graph.nodeCount;
    demand(pick, indices, areIndices(indices, count), `a list of indices below ${count}`);
  }
}

function checkAnnotation(annotation: Annotation, graph: Graph): void {
  checkPicks(annotation, ['nodes', 'edges'], ['text', 'at', 'offset'], graph);
  const { text = null, nodes, edges, at, offset } = annotation;
  demand('text', text, typeof text === 'string' && text.trim() !== '', 'some text');
  checkText('text', text ?? undefined);
  checkPoint('at', at);
  checkPoint('offset', offset);
  if (nodes && edges) throw new GraphinkError('a callout is about nodes or an edge, not both.');
  if (!(nodes?.length || edges?.length || at)) {
    throw new GraphinkError('say what the text is about: nodes, an edge, or a place with `at`.');
  }
}

function checkHighlight(highlight: Highlight, graph: Graph): void {
  const { nodes, edges, path, style, label, color, size, alpha } = highlight;
  // A predicate is checked when it is evaluated.
  const unlessTest = <T>(given: T) => (isRecord(given) && 'op' in given ? undefined : given);
  const lists = { ...highlight, nodes: unlessTest(nodes), edges: unlessTest(edges) };
  checkPicks(lists, PICKS, ['path', 'style', 'label', 'color', 'size', 'alpha'], graph);
  const isPair = areIndices(path, graph.nodeCount) && path?.length === 2;
  demand('path', path, isPair, `the indices of two nodes, below ${graph.nodeCount}`);
  if (path) shortestPath(graph, path);
  if (style !== undefined) oneOf('style', style, HIGHLIGHT_STYLES);
  checkText('label', label);
  if (color !== undefined) within('`color`', () => toColor(color));
  demand('size', size, isUpTo(size, LARGEST_HIGHLIGHT), `from 0 to ${LARGEST_HIGHLIGHT} pixels`);
  demand('alpha', alpha, isUpTo(alpha, 1), 'an opacity from 0 to 1');
}

function checkEach<T>(
  option: string,
  items: readonly T[] | undefined,
  most: number,
  check: (item: T) => void,
): void {
  demand(
    option,
    items,
    Array.isArray(items) && items.every(isRecord),
    'a list such as [{nodes: [0]}]',
  );
  demand(option, items?.length, (items?.length ?? 0) <= most, `at most ${most}`);
  for (const item of items ?? []) within(`\`${option}\``, () => check(item));
}

export function checkOptions(options: Options, graph: Graph): void {
  const { title, description, arrowSize, legend, tooltip, height, theme } = options;
  checkText('title', title);
  checkText('description', description);
  const isArrow = isUpTo(arrowSize, LARGEST_ARROW);
  demand('arrowSize', arrowSize, isArrow, `a number from 0 to ${LARGEST_ARROW}`);
  const isLegend = typeof legend === 'boolean' || LEGEND_SIDES.some((side) => side === legend);
  demand('legend', legend, isLegend, `true or false, or one of ${listChoices(LEGEND_SIDES)}`);
  const isHeight = typeof height === 'number' && height >= LOWEST && height <= HIGHEST;
  demand('height', height, isHeight, `a number of pixels from ${LOWEST} to ${HIGHEST}`);
  const isList = Array.isArray(tooltip) && tooltip.every((name) => typeof name === 'string');
  demand('tooltip', tooltip, isList || tooltip === false, 'a list of attribute names, or false');
  if (tooltip) checkTooltip(tooltip, graph);
  checkEach('highlights', options.highlights, MOST_HIGHLIGHTS, (item) =>
    checkHighlight(item, graph),
  );
  checkEach('annotations', options.annotations, MOST_ANNOTATIONS, (item) =>
    checkAnnotation(item, graph),
  );
  demand('facet', options.facet, isRecord(options.facet), 'an object such as {nodes: "club"}');
  within('`theme`', () => oneOf('theme', theme ?? 'auto', ['auto', 'light', 'dark']));
}
