import { toHex } from '../../core/color/color.js';
import { numberColumn } from '../../core/data/column.js';
import type { Graph, Target } from '../../core/data/graph.js';
import { GraphinkError, quote } from '../../core/errors.js';
import { channelType, type ChannelName } from '../../core/figure/channels.js';
import type { Field } from '../../core/mappings/descriptors.js';
import { numbersOf, readField } from '../../core/mappings/field.js';
import type { Mapping } from '../../core/mappings/kinds.js';
import { directResolver } from '../../core/scene/direct.js';
import { contextFor } from '../../core/style/channel.js';

/** The numbers of a field of some graph, to be pooled with those of another. */
export function numbersIn(graph: Graph, target: Target, field: Field) {
  return numbersOf(readField(directResolver().sourceFor(graph), target, field));
}

/** A name in `domain` would be looked up in a graph that is not the user's. */
function checkPool(mapping: Mapping): void {
  const scale = mapping.kind === 'stack' ? mapping.alpha : mapping;
  for (const entry of (scale && 'pool' in scale && scale.pool) || []) {
    const field = typeof entry === 'object' && 'rows' in entry ? entry.field : entry;
    if (typeof field === 'object' && 'column' in field) continue;
    throw new GraphinkError(
      `\`domain\`: map has no graph in which to find ${quote(field)}.` +
        ' Give it as a pair: its view or graph, and then the name.',
    );
  }
}

/** The colours or words of a mapping that carries its own `count` values, and needs no graph. */
export function mapAlone(mapping: Mapping, channel: ChannelName, count: number): string[] {
  checkPool(mapping);
  const none = new Uint32Array();
  const ids = numberColumn(new Float64Array(count));
  const graph = {
    nodeCount: count,
    directed: false,
    source: none,
    target: none,
    ids,
    nodes: [],
    edges: [],
  };
  const context = contextFor(directResolver().sourceFor(graph), { target: 'nodes', channel });
  const isColor = channelType('nodes', channel) === 'color';
  return Array.from(context.evaluate(mapping).values, (value) =>
    isColor ? toHex(value) : context.words.at(value),
  );
}
