import { isZip, openZip, type Member } from '../decoding/zip.js';
import { GraphinkError, quote } from '../../errors.js';
import type { Graph } from '../../data/graph.js';
import { readPair, unclear } from './archive/index.js';
import { checkKind, dataMembers, isWorkbook } from './archive/members.js';
import { toGraph, type GraphLike } from './objects.js';
import type { ReadOptions } from './options.js';
import type { Reading } from './reading.js';
import { labelled, readDecoded, type Choices, type SourceOptions } from './source.js';
import { forNodes, nodesReader, readText } from './text.js';
import { joinWorkbook, readWorkbook } from './xlsx/index.js';

type File = Uint8Array | string;

/** What to do with each kind of file. */
interface Readers {
  plain(data: File, options: SourceOptions): Graph;
  workbook(members: readonly Member[], options: SourceOptions): Graph;
  several(members: readonly Member[], options: SourceOptions): Graph;
}

function isFile(data: unknown): data is File {
  return typeof data === 'string' || ArrayBuffer.isView(data);
}

/** An archive of one file is read as that file, which may be a workbook but no further archive. */
function readFile(data: File, options: SourceOptions, readers: Readers, isMember = false): Graph {
  if (typeof data === 'string' || !isZip(data)) return readers.plain(data, options);
  const all = openZip(data);
  checkKind(all);
  if (isWorkbook(all)) return readers.workbook(all, options);
  if (isMember) throw new GraphinkError('this is an archive in an archive. Unpack it first.');
  const members = dataMembers(all);
  if (members.length === 0) throw unclear(all);
  if (members.length > 1) return readers.several(members, options);
  const [member] = members;
  const name = member.path.replace(/.*\//, '');
  return labelled(member.path, { ...options, name }, (given) =>
    readFile(member.read(), given, readers, true),
  );
}

const GRAPH_READERS: Readers = {
  plain: (data, options) => readDecoded(data, readText, options),
  workbook: readWorkbook,
  several: readPair,
};

function nodeReaders(graph: Graph, reading: Reading): Readers {
  return {
    plain: (data, options) => readDecoded(data, nodesReader(graph), options),
    workbook(members, options) {
      const joined = joinWorkbook(graph, members, options);
      const found = `the nodes are in ${quote(joined.name)}.`;
      reading.sheet = reading.sheet
        ? `${reading.sheet} In \`nodes\`, ${found}`
        : `${found} Change with \`sheet\`.`;
      return joined.graph;
    },
    several(members) {
      throw unclear(members);
    },
  };
}

/** Reads the contents of a graph file, or a graph in memory, and says how in `reading`. */
export function readGraph(
  data: File | GraphLike,
  options: ReadOptions = {},
  reading: Reading = {},
  choices: Choices = {},
): Graph {
  const { nodes, nodesName, sheet, onWarning } = options;
  const all: SourceOptions = {
    ...options,
    choices,
    warn: (message) => onWarning?.(message),
    note: (topic, text) => (reading[topic] = text),
  };
  let graph = isFile(data)
    ? labelled(options.name, all, (given) => readFile(data, given, GRAPH_READERS))
    : toGraph(data, options.directed);
  if (nodes !== undefined) {
    if (!isFile(nodes)) throw new GraphinkError('`nodes`: expected the bytes or text of a table.');
    const name = nodesName || '`nodes`';
    // `sheet` is for the edges, if they are in a workbook.
    const shared = { ...forNodes(all), name, sheet: choices.sheets ? undefined : sheet };
    const readers = nodeReaders(graph, reading);
    graph = labelled(name, shared, (given) => readFile(nodes, given, readers));
  }
  if (sheet !== undefined && reading.sheet === undefined) {
    throw new GraphinkError('`sheet` chooses among the sheets of a workbook, but this is none.');
  }
  return graph;
}
