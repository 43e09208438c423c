/** What circos, arc, parallel, hive and matrix share: an order of the nodes, in groups. */
import { indicesUpTo, sortedByRank } from '../../arrays.js';
import { flag, nonNegative } from '../../checks.js';
import { GraphinkError, quote } from '../../errors.js';
import { valueAt, type Column } from '../../data/column.js';
import { LABEL_ROWS } from '../label-rows.js';
import type { Field } from '../../mappings/descriptors.js';
import { readField } from '../../mappings/field.js';
import type { Figuration, Group, LayoutContext, Placement } from '../layout.js';
import { groupsOf, ranksOf } from './groups.js';
import { untangle } from './untangle/index.js';

export interface ByData {
  /** Keeps together the nodes that share a value. Nodes without one form a last group. */
  readonly groupBy?: Field;
  /** Orders the nodes within each group. `'crossings'` looks for an order with few crossings. */
  readonly sortBy?: Field;
  /** Whether the groups' names are shown. By default they are. */
  readonly groupLabels?: boolean;
}

export interface Gapped {
  /** The room between groups, counted in nodes. By default there is none. */
  readonly gap?: number;
}

export interface Ordering {
  /** Without `groupBy`, all the nodes are one group. */
  readonly groups: readonly Group[];
  /** What the Placement says of the ordering. */
  readonly described: Pick<Placement, 'labels' | 'groups' | 'groupLabels'>;
}

function readKey(option: string, field: Field, context: LayoutContext): Column {
  const { nodeCount } = context.graph;
  const { name, column } = readField(context, 'nodes', field);
  let node = 0;
  while (node < nodeCount && valueAt(column, node) === null) node++;
  if (nodeCount === 0 || node < nodeCount) return column;
  throw new GraphinkError(`no node has a value for \`${option}\`${name && ` ${quote(name)}`}.`);
}

export function orderNodes(
  { kind, groupBy, sortBy, groupLabels }: ByData & { readonly kind: Figuration },
  context: LayoutContext,
): Ordering {
  const hasAxes = kind === 'parallel' || kind === 'hive';
  if (hasAxes && groupBy === undefined) {
    throw new GraphinkError(`${kind} needs \`groupBy\`, to give each group an axis.`);
  }
  let nodes = indicesUpTo(context.graph.nodeCount);
  if (sortBy !== undefined && sortBy !== 'crossings') {
    nodes = sortedByRank(nodes, ranksOf(readKey('sortBy', sortBy, context)));
  }
  let groups =
    groupBy === undefined
      ? [{ name: '', nodes }]
      : groupsOf(readKey('groupBy', groupBy, context), nodes);
  if (sortBy === 'crossings') groups = untangle(context.graph, groups, hasAxes ? 'axes' : 'row');
  const named = { groups, groupLabels: flag('groupLabels', groupLabels) ?? true };
  return { groups, described: { labels: LABEL_ROWS[kind], ...(groupBy !== undefined && named) } };
}

/** Positions from each node's group, its place in that group, and its place among all nodes. */
export function positionsOf(
  groups: readonly Group[],
  pointAt: (group: number, inGroup: number, overall: number) => readonly [number, number],
): Float64Array {
  const xy = new Float64Array(2 * groups.reduce((sum, { nodes }) => sum + nodes.length, 0));
  let overall = 0;
  groups.forEach(({ nodes }, group) => {
    nodes.forEach((node, inGroup) => {
      [xy[2 * node], xy[2 * node + 1]] = pointAt(group, inGroup, overall++);
    });
  });
  return xy;
}

export function gapOf({ gap }: Gapped): number {
  return nonNegative('gap', gap) ?? 0;
}

export function polar(radius: number, angle: number): [number, number] {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
