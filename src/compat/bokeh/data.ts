import { toHex } from '../../core/color/color.js';
import { numberColumn } from '../../core/data/column.js';
import type { Graph, Target } from '../../core/data/graph.js';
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

/** The colours or words of a mapping that carries its own `count` values, and needs no graph. */
export function mapAlone(mapping: Mapping, channel: ChannelName, count: number): string[] {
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
