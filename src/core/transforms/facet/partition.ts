/** Which panel of a faceted figure each node, or each edge, belongs to. */
import { countUpTo } from '../../checks.js';
import { GraphinkError, oneOf, quote, within } from '../../errors.js';
import type { Facet } from '../../figure/figure.js';
import { formatDatum, formatNumber, zoneName } from '../../data/describe.js';
import type { Target } from '../../data/graph.js';
import { inReadingOrder } from '../../data/order.js';
import { categoriesOf } from '../../mappings/categories.js';
import { readField, type Data, type Source } from '../../mappings/field.js';
import { clamp } from '../../numbers.js';

const MOST_PANELS = 36;
/** Every panel has a mark for every node. */
const MOST_MARKS = 5_000_000;

export interface Partition {
  readonly target: Target;
  /** One for each panel, in reading order. */
  readonly headings: readonly string[];
  /** The panel of each of the Figure's nodes or edges. */
  readonly panelOf: Uint8Array;
  readonly columns?: number;
}

function targetOf(facet: Facet): Target {
  for (const name of Object.keys(facet)) oneOf('option', name, ['nodes', 'edges', 'columns']);
  const { nodes, edges, columns } = facet;
  countUpTo(Infinity)('columns', columns);
  if ((nodes === undefined) === (edges === undefined)) {
    throw new GraphinkError(
      'give either `nodes` or `edges`: the data that sorts them into panels.',
    );
  }
  return nodes === undefined ? 'edges' : 'nodes';
}

function checkCount(count: number, name: string, nodeCount: number): void {
  const most = clamp(Math.floor(MOST_MARKS / nodeCount), 1, MOST_PANELS);
  if (count <= most) return;
  const reason = most < MOST_PANELS ? ` for ${formatNumber(nodeCount)} nodes` : '';
  throw new GraphinkError(
    `${name ? quote(name) : 'the data'} would make ${formatNumber(count)} panels, and the most` +
      ` is ${most}${reason}. Group its values into fewer first.`,
  );
}

function split(data: Data, nodeCount: number) {
  const { column, used } = categoriesOf(data);
  const hasGaps = column.codes.includes(-1);
  checkCount(used.length + Number(hasGaps), data.name, nodeCount);
  const codes = inReadingOrder(column, used);
  const values = codes.map((code) => {
    const level = column.levels[code];
    const { type } = data.column;
    // Numbers name panels, so a year has no separator and close values are not rounded together.
    if (typeof level === 'number' && type !== 'date' && type !== 'duration') return String(level);
    return [formatDatum(data.column, level), zoneName(data.column)].filter(Boolean).join(' ');
  });
  if (hasGaps || values.length === 0) values.push('no value');
  const panels = new Uint8Array(column.levels.length);
  codes.forEach((code, panel) => (panels[code] = panel));
  const panelOf = new Uint8Array(column.codes.length).map(
    (_, element) => panels[column.codes[element]] ?? codes.length,
  );
  return {
    headings: values.map((value) => (data.name ? `${data.name}: ${value}` : value)),
    panelOf,
  };
}

export function partitionOf(source: Source, facet?: Facet): Partition | undefined {
  if (facet === undefined) return undefined;
  return within('`facet`', () => {
    const target = targetOf(facet);
    const data = readField(source, target, facet[target] ?? '');
    return { target, columns: facet.columns, ...split(data, source.graph.nodeCount) };
  });
}
