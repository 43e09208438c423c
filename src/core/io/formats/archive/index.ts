/** Zip archives of a graph file, or of a file of edges and one of nodes. */
import type { Member } from '../../decoding/zip.js';
import { GraphinkError, listChoices, quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { labelled, readDecoded, type Source, type SourceOptions } from '../source.js';
import { forNodes, nodesReader, readText } from '../text.js';
import { findEdges, findNodes, roleOf } from './roles.js';

/** Telling files by their contents takes a reading of each, so it is kept for a pair. */
const MOST_UNNAMED = 2;

function toSource(member: Member): Source {
  const name = member.path;
  return {
    name,
    read: (reader, options) =>
      labelled(name, { ...options, name: name.replace(/.*\//, '') }, (given) =>
        readDecoded(member.read(), reader, given),
      ),
  };
}

export function unclear(members: readonly Member[]): GraphinkError {
  const paths = listChoices(members.map(({ path }) => path));
  return new GraphinkError(
    members.length === 0
      ? 'the archive is empty.'
      : `cannot tell what to read in this archive, which holds ${paths}. Unpack it, and pass the file.`,
  );
}

/** `members` are two or more. */
export function readPair(members: readonly Member[], options: SourceOptions): Graph {
  const all = members.map(toSource);
  const sources = all.length > MOST_UNNAMED ? all.filter((source) => roleOf(source)) : all;
  const edgeFiles = sources.filter((source) => roleOf(source) === 'edges');
  const isClear = edgeFiles.length === 1 || (edgeFiles.length === 0 && sources === all);
  const edges = isClear && sources.length <= MOST_UNNAMED ? findEdges(sources, options) : undefined;
  if (!edges) throw unclear(members);
  const graph = edges.best.read(readText, options);

  const others = sources.filter((source) => source !== edges.best);
  const nodes = findNodes(others, { graph, edges: edges.best }, forNodes(options))?.best;
  if (!nodes && edgeFiles.length === 0) throw unclear(members);
  const rest = all.filter((source) => source !== edges.best && source !== nodes);
  if (rest.length > 0)
    options.warn(`this leaves out ${listChoices(rest.map(({ name }) => name))}.`);
  const isJoined = nodes && options.nodes === undefined;
  const withNodes = isJoined ? `, with the nodes of ${quote(nodes.name)}` : '';
  options.note('format', `zip of ${quote(edges.best.name)}${withNodes}.`);
  return isJoined ? nodes.read(nodesReader(graph), forNodes(options)) : graph;
}
