import { plural } from '../../graph/describe.js';
import type { Graph } from '../../graph/graph.js';
import { checkSize } from '../../graph/limit.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import { withArrows } from '../styling.js';
import { isNumber } from '../values/numbers.js';
import { endpointColumns, type Endpoints } from './roles.js';
import { expandDicts } from './dicts.js';
import { Ids } from '../values/ids.js';
import { WHITESPACE } from './rows.js';
import { channelsIn } from '../named-looks.js';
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
function checkRaggedRows({ header, delimiter, options, sample, text, width }: Table): void {
  if (header || (options.source ?? options.target ?? options.delimiter) !== undefined) return;
  const short = sample.find(({ cells }) => cells.length < width - 1);
  if (!short || width < 4) return;
  const found = `this row has ${plural(short.cells.length, 'value')} and another has ${width}`;
  const advice = 'set `delimiter`, or `source` and `target`.';
  if (delimiter === WHITESPACE) {
    throw errorAt(
      text,
      short.offset,
      `${found}, so this is no list of edges. If it is one, ${advice}`,
    );
  }
  // With a delimiter, rows that leave out their last values are as likely.
  options.warn(
    `line ${lineAt(text, short.offset)}: ${found}, as in an adjacency list, but each row is` +
      ` taken to be one edge. If that is right, ${advice}`,
  );
}

/** With no header, numbers in the third column are weights. */
function namesOf(table: Table): string[] {
  const names = table.names();
  const isWeight = table.sample.some(({ cells }) => isNumber(cells[2] ?? ''));
  return !table.header && isWeight ? names.with(2, 'weight') : names;
}

/** Gephi's "Type" column says of each edge whether it is directed. A blank one means it is. */
function withGephiTypes(graph: Graph): Graph {
  const type = graph.edges.find(({ name }) => /^type$/i.test(name))?.column;
  if (type?.type !== 'category' || !type.levels.every((level) => GEPHI_TYPE.test(`${level}`))) {
    return graph;
  }
  const hasArrow = type.levels.map((level) => /^d/i.test(`${level}`));
  return withArrows(
    graph,
    Array.from(type.codes, (code) => hasArrow[code] ?? true),
  );
}

export function readEdgeList(table: Table): Graph {
  checkRaggedRows(table);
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
  const edges = table.header ? attributes : expandDicts(attributes);
  return withGephiTypes({
    nodeCount: ids.count,
    directed: false,
    source: Uint32Array.from(sources),
    target: Uint32Array.from(targets),
    ids: ids.column(),
    nodes: [],
    edges,
    styling: { edges: channelsIn(edges), quantities: true },
  });
}
