/** A filter comes after the fit, so that what remains keeps its place and its look. */
import { indicesWhere } from '../../arrays.js';
import { plural } from '../../data/describe.js';
import type { Target } from '../../data/graph.js';
import type { Shown } from '../../mappings/field.js';
import { recount } from '../../mappings/recount.js';
import type { Memo } from '../../memo.js';
import type { Network } from '../../primitives/table.js';
import type { Style } from '../../scene/scene.js';
import { mapChannels } from '../../style/series.js';
import { originOf } from '../origin.js';
import { select, type Selection } from '../select.js';

/** `style`, with guides that count only what is shown. */
export function recounted(style: Style, shown?: Shown): Style {
  if (!shown) return style;
  const count = <T extends Target>(target: T) => {
    const flags = shown[target];
    if (!flags.includes(0)) return style[target];
    return mapChannels(style[target], (series) => ({
      ...series,
      guides: recount(series, flags.length, (element) => (flags[element] ? element : -1)),
    }));
  };
  return { nodes: count('nodes'), edges: count('edges') };
}

/** The places that show, or undefined if all do. A clone shows with its node. */
export function shownPlaces(count: number, { nodes }: Shown): Uint32Array | undefined {
  return nodes.includes(0)
    ? indicesWhere(count, (place) => nodes[place % nodes.length])
    : undefined;
}

function selectionOf(network: Network, shown: Shown): Selection {
  const { count, source, target } = network.edges;
  const nodes = shownPlaces(network.nodes.count, shown);
  const edges = indicesWhere(count, (row) => shown.edges[originOf(network, 'edges', row)]);
  const newRows = new Uint32Array(nodes ? network.nodes.count : 0);
  nodes?.forEach((row, index) => (newRows[row] = index));
  const endsOf = (ends: Uint32Array) =>
    edges.map((row) => (nodes ? newRows[ends[row]] : ends[row]));
  return { nodes, edges, source: endsOf(source), target: endsOf(target) };
}

/** `network` without the elements that are not `shown`. */
export function filtered(memo: Memo, network: Network, shown: Shown): Network {
  const inputs = [network.edges.source, shown];
  return select(
    network,
    memo.get('filtered', inputs, () => selectionOf(network, shown)),
  );
}

export function describeShown(shown: Shown): string {
  const [nodes, edges] = [shown.nodes, shown.edges].map((flags) =>
    flags.reduce((a, b) => a + b, 0),
  );
  return `A filter shows ${plural(nodes, 'node')} and ${plural(edges, 'edge')}.`;
}
