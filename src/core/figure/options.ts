import { toColor } from '../color/color.js';
import { GraphinkError, listChoices, oneOf, quote, suggest, within } from '../errors.js';
import type { Graph } from '../data/graph.js';
import { isRecord, isUpTo } from '../guards.js';
import { LEGEND_SIDES, type Highlight, type Options } from './figure.js';

const [LOWEST, HIGHEST] = [80, 10_000];
const LARGEST_ARROW = 100;
const LARGEST_HIGHLIGHT = 1000;
const LONGEST_TEXT = 10_000;
const MOST_HIGHLIGHTS = 10_000;
const PICKS = ['nodes', 'edges', 'incoming', 'outgoing'] as const;

function demand(option: string, value: unknown, isValid: boolean, wanted: string): void {
  if (value === undefined || isValid) return;
  throw new GraphinkError(`\`${option}\` must be ${wanted}, not ${quote(value)}.`);
}

function checkText(option: string, value: string | undefined): void {
  demand(option, value, typeof value === 'string', 'text');
  demand(option, value, (value?.length ?? 0) <= LONGEST_TEXT, `at most ${LONGEST_TEXT} characters`);
}

function checkTooltip(names: readonly string[], graph: Graph): void {
  const known = new Set([...graph.nodes, ...graph.edges].map(({ name }) => name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined || graph.nodeCount === 0) return;
  throw new GraphinkError(
    `\`tooltip\`: no node or edge attribute ${quote(unknown)}.${suggest(unknown, known)}`,
  );
}

function checkHighlight(highlight: Highlight, graph: Graph): void {
  for (const name of Object.keys(highlight)) {
    oneOf('option', name, [...PICKS, 'color', 'size', 'alpha']);
  }
  for (const pick of PICKS) {
    const indices = highlight[pick];
    const count = pick === 'edges' ? graph.source.length : graph.nodeCount;
    const isIndex = (index: number) => Number.isInteger(index) && index >= 0 && index < count;
    const isValid = Array.isArray(indices) && indices.every(isIndex);
    demand(pick, indices, isValid, `a list of indices below ${count}`);
  }
  const { color, size, alpha } = highlight;
  if (color !== undefined) within('`color`', () => toColor(color));
  demand('size', size, isUpTo(size, LARGEST_HIGHLIGHT), `from 0 to ${LARGEST_HIGHLIGHT} pixels`);
  demand('alpha', alpha, isUpTo(alpha, 1), 'an opacity from 0 to 1');
}

function checkHighlights({ highlights }: Options, graph: Graph): void {
  const isList = Array.isArray(highlights) && highlights.every(isRecord);
  demand('highlights', highlights, isList, 'a list such as [{nodes: [0]}]');
  const count = highlights?.length;
  demand('highlights', count, (count ?? 0) <= MOST_HIGHLIGHTS, `at most ${MOST_HIGHLIGHTS}`);
  for (const item of highlights ?? []) within('`highlights`', () => checkHighlight(item, graph));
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
  checkHighlights(options, graph);
  demand('facet', options.facet, isRecord(options.facet), 'an object such as {nodes: "club"}');
  within('`theme`', () => oneOf('theme', theme ?? 'auto', ['auto', 'light', 'dark']));
}
