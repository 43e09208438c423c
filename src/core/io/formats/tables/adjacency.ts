import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { errorAt } from '../../decoding/lines.js';
import { Ids, wholeIds } from '../values/ids.js';
import { isMissingMarker } from '../values/infer.js';
import { orient } from './mirrors.js';
import { withStyling } from './node-list.js';
import type { Adjacency } from './shapes/shape.js';
import type { Table } from './table.js';

/** A row for each node, with its neighbours. Other columns are the node's attributes. */
export function readAdjacency(table: Table, { key, neighbours }: Adjacency): Graph {
  const { header, names, options, text } = table;
  const idIn = wholeIds(table.rows, neighbours ? [key, ...neighbours] : [...names.keys()]);
  const others = [...names.keys()].filter((at) => at !== key && neighbours?.includes(at) === false);
  const texts = new Map(others.map((column) => [column, [] as string[]]));
  const ids = new Ids();
  const sources: number[] = [];
  const named: string[] = [];
  table.forEach((cells, offset) => {
    if (!cells[key]) throw errorAt(text, offset, 'this row has neighbours, but no node.');
    const node = ids.add(idIn(cells[key]));
    texts.forEach((column, at) => (column[node] ??= cells[at] ?? ''));
    for (const cell of neighbours?.map((at) => cells[at]) ?? cells.slice(1)) {
      if (!cell) continue;
      sources.push(node);
      named.push(idIn(cell));
    }
    checkSize(ids.count, Math.ceil(sources.length / 2), { soFar: true });
  }, !header);
  // "NA" pads a short row, unless it has a row of its own.
  const isNode = (at: number) => ids.find(named[at]) !== undefined || !isMissingMarker(named[at]);
  const entries = Uint32Array.from(named.keys()).filter(isNode);
  const ends = {
    source: entries.map((at) => sources[at]),
    target: entries.map((at) => ids.add(named[at])),
  };
  const { directed, source, target, reason } = orient(
    ends,
    ids.count,
    options.directed,
    !neighbours,
  );
  checkSize(ids.count, source.length);
  if (reason) options.note('direction', reason);
  for (const column of texts.values()) while (column.length < ids.count) column.push('');
  const nodes = table.attributes(texts);
  const graph = { nodeCount: ids.count, directed, source, target, ids: ids.column(), nodes };
  return withStyling({ ...graph, edges: [] }, nodes);
}
