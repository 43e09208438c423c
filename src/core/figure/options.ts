import { GraphinkError, listChoices, oneOf, quote, suggest, within } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { LEGEND_SIDES, type Options } from './figure.js';

const [LOWEST, HIGHEST] = [80, 10_000];
const LARGEST_ARROW = 100;

function demand(option: string, value: unknown, isValid: boolean, wanted: string): void {
  if (value === undefined || isValid) return;
  throw new GraphinkError(`\`${option}\` must be ${wanted}, not ${quote(value)}.`);
}

function checkTooltip(names: readonly string[], graph: Graph): void {
  const known = [...graph.nodes, ...graph.edges].map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined || graph.nodeCount === 0) return;
  throw new GraphinkError(
    `\`tooltip\`: no node or edge attribute ${quote(unknown)}.${suggest(unknown, known)}`,
  );
}

export function checkOptions(options: Options, graph: Graph) {
  const { title, description, arrowSize, legend, tooltip, height, theme } = options;
  demand('title', title, typeof title === 'string', 'text');
  demand('description', description, typeof description === 'string', 'text');
  const isArrow = typeof arrowSize === 'number' && arrowSize >= 0 && arrowSize <= LARGEST_ARROW;
  demand('arrowSize', arrowSize, isArrow, `a number from 0 to ${LARGEST_ARROW}`);
  const isLegend = typeof legend === 'boolean' || LEGEND_SIDES.some((side) => side === legend);
  demand('legend', legend, isLegend, `true or false, or one of ${listChoices(LEGEND_SIDES)}`);
  const isHeight = typeof height === 'number' && height >= LOWEST && height <= HIGHEST;
  demand('height', height, isHeight, `a number of pixels from ${LOWEST} to ${HIGHEST}`);
  const isList = Array.isArray(tooltip) && tooltip.every((name) => typeof name === 'string');
  demand('tooltip', tooltip, isList || tooltip === false, 'a list of attribute names, or false');
  if (tooltip) checkTooltip(tooltip, graph);
  within('`theme`', () => oneOf('theme', theme ?? 'auto', ['auto', 'light', 'dark']));
}
