/** https://app.vosviewer.com/docs/file-types/json-file-type */
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { isObject } from '../../../guards.js';
import { withTypes } from '../foreign-looks.js';
import { positionIn } from '../named-looks.js';
import { withStyle } from '../styling.js';
import { attributesOf, link, rowsOf, type Row } from './elements.js';

const GROUPS = ['weights', 'scores'];
/** Every other attribute is a number, even where a script wrote it in quotes. */
const TEXTS = /^(?!(?:x|y|cluster|strength)$|weights\.|scores\.)/;

export function isVosviewer(data: Row): data is { network: Row } {
  return isObject(data.network) && 'items' in data.network;
}

export function fromVosviewer({ network }: { network: Row }): Graph {
  const [items, links] = [rowsOf('items', network.items), rowsOf('links', network.links ?? [])];
  checkSize(items.length, links.length);
  const grouped = GROUPS.flatMap((group) =>
    attributesOf(items.map((item) => item[group])).map(({ name, column }) => ({
      name: `${group}.${name}`,
      column,
    })),
  );
  const nodes = withTypes([...attributesOf(items, ['id', ...GROUPS]), ...grouped], TEXTS);
  const ids = items.map(({ id }, index) => id ?? index + 1);
  const position = positionIn(nodes);
  const graph = {
    ...link({ nodes: items, ids, edges: links, endOf: (edge, end) => links[edge][`${end}_id`] }),
    directed: false,
    nodes,
    edges: withTypes(attributesOf(links, ['source_id', 'target_id']), TEXTS),
    styling: { quantities: true, ...(position && { position }) },
  };
  const size = grouped.find(({ name }) => name.startsWith('weights.'))?.name;
  return withStyle(graph, { nodes: { label: 'label', size }, edges: { size: 'strength' } });
}
