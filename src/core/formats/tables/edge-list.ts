import { categorize, valueAt } from '../../graph/column.js';
import { plural } from '../../graph/describe.js';
import type { Attribute, Graph } from '../../graph/graph.js';
import { checkSize } from '../../graph/limit.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import { isNumber } from '../values/numbers.js';
import { endpointColumns, type Endpoints } from './roles.js';
import { expandDicts } from './dicts.js';
import { Ids } from '../values/ids.js';
import { WHITESPACE } from './rows.js';
import { channelsIn } from './styling.js';
import type { Table } from './table.js';

const SO_FAR = { soFar: true };
const GEPHI_TYPE = /^(?:directed|undirected|mutual)$/i;

function chooseEnds(table: Table): Endpoints {
  const { source, target, warn } = table.options;
  const ends = endpointColumns({ names: table.header ?? table.names(), source, target });
  if (table.header && ends.warning) warn(ends.warning);
  return ends;
}

/** Read as edges, an adjacency list would lose all but each node's first neighbour. */
function refuseAdjacencyList(table: Table): void {
  const { header, delimiter, options, sample, text, width } = table;
  if (header || delimiter !== WHITESPACE || options.source !== undefined) return;
  const short = sample.find(({ cells }) => cells.length < width - 1);
  if (!short || width < 4) return;
  const cause =
    `this row has ${plural(short.cells.length, 'value')} and another has ${width}, so this is` +
    ' no list of edges. If it is one, set `delimiter`, or `source` and `target`.';
  throw errorAt(text, short.offset, cause);
}

/** With no header, numbers in the third column are weights. */
function namesOf(table: Table): string[] {
  const names = table.names();
  const isWeight = table.sample.some(({ cells }) => isNumber(cells[2] ?? ''));
  return !table.header && isWeight ? names.with(2, 'weight') : names;
}

/** Gephi's "Type" column says of each edge whether it is directed. */
function directionOf(
  edges: Attribute[],
  count: number,
): Pick<Graph, 'directed' | 'edges' | 'styling'> {
  const styling = { edges: channelsIn(edges), quantities: true };
  const type = edges.find(({ name }) => /^type$/i.test(name))?.column;
  if (type?.type !== 'category' || !type.levels.every((level) => GEPHI_TYPE.test(`${level}`))) {
    return { directed: false, edges, styling };
  }
  // Gephi takes an edge with no type to be directed.
  const column = categorize(count, (edge) => /^d/i.test(`${valueAt(type, edge) ?? 'directed'}`));
  if (column.levels.length < 2) return { directed: column.levels[0] === true, edges, styling };
  let name = 'directed';
  while (edges.some((attribute) => attribute.name === name)) name += '_';
  return {
    directed: true,
    edges: [...edges, { name, column }],
    styling: { ...styling, edges: { ...styling.edges, directed: name } },
  };
}

export function readEdgeList(table: Table): Graph {
  refuseAdjacencyList(table);
  const ends = chooseEnds(table);
  const names = namesOf(table);
  const others = [...names.keys()].filter((at) => at !== ends.source && at !== ends.target);
  const texts = others.map((): string[] => []);
  const ids = new Ids();
  const sources: number[] = [];
  const targets: number[] = [];
  const incomplete: number[] = [];
  table.forEach((cells, offset) => {
    const [source, target] = [cells[ends.source], cells[ends.target]];
    if (source && target) {
      sources.push(ids.add(source));
      targets.push(ids.add(target));
      others.forEach((at, index) => texts[index].push(cells[at] ?? ''));
    } else {
      incomplete.push(offset);
      if (source || target) ids.add(source || target);
    }
    checkSize(ids.count, sources.length, SO_FAR);
  });
  if (incomplete.length > 0) {
    table.options.warn(
      `a source or a target is missing from ${plural(incomplete.length, 'row')}, first on line` +
        ` ${lineAt(table.text, incomplete[0])}. Such a row gives its node, but no edge.`,
    );
  }
  const attributes = table.attributes(new Map(others.map((at, i) => [at, texts[i]])), names);
  return {
    nodeCount: ids.count,
    source: Uint32Array.from(sources),
    target: Uint32Array.from(targets),
    ids: ids.column(),
    nodes: [],
    ...directionOf(table.header ? attributes : expandDicts(attributes), sources.length),
  };
}
