import { GraphinkError, quote } from '../errors.js';
import type { Level } from '../data/column.js';
import { formatValue, plural } from '../data/describe.js';
import { nodeFinder } from '../data/find.js';
import { readAttribute, type Source } from './field.js';

export type NodeRef = { readonly index: number } | { readonly id: Level };

/** The node's index, and its name as the picture labels it. */
export function findNode(node: NodeRef, context: Source): { index: number; name: string } {
  const { graph } = context;
  if (typeof node !== 'object' || node === null) throw new GraphinkError('the ego is missing.');
  const label = graph.styling?.nodes?.label;
  const names = label === undefined ? graph.ids : readAttribute(context, 'nodes', label);
  const centre = 'id' in node ? nodeFinder(graph.ids, names)(node.id) : node.index;
  if (!Number.isInteger(centre) || centre < 0 || centre >= graph.nodeCount) {
    throw new GraphinkError(
      `no node number ${quote(centre)} among ${plural(graph.nodeCount, 'node')}.`,
    );
  }
  const name = formatValue(names, centre) || formatValue(graph.ids, centre);
  return { index: centre, name };
}
