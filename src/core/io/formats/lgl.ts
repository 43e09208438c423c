/** Large Graph Layout's format: "# node", then a line for each neighbour, with an optional weight. */
import { errorAt } from '../decoding/lines.js';
import { quote } from '../../errors.js';
import type { Graph } from '../../data/graph.js';
import { GraphBuilder, withWrittenIds } from './builder.js';
import { filledLines, firstLines, numberAt } from './records.js';

const LINE = /^(?:#\s*(\S+)|([^\s#]\S*)(?:\s+(\S+))?)$/;

/** Comments in an edge list look the same, but are not the names of its nodes. */
export function looksLikeLgl(text: string): boolean {
  if (!/^\s*#/.test(text)) return false;
  const lines = firstLines(text).map((line) => LINE.exec(line));
  if (!lines.every((line) => line !== null)) return false;
  const neighbors = new Set(lines.map(([, , neighbor]) => neighbor));
  return (
    lines.every(([, , , weight = 1]) => !Number.isNaN(Number(weight))) &&
    lines.some(([, node], at) => node && lines[at - 1]?.[2] && neighbors.has(node))
  );
}

export function readLgl(text: string): Graph {
  const builder = new GraphBuilder(text);
  let source: string | undefined;
  for (const { line, offset } of filledLines(text)) {
    const [, node, neighbor, weight] = LINE.exec(line) ?? [];
    source = node ?? source;
    if (!(node ?? neighbor) || source === undefined) {
      const wanted = source === undefined ? '' : ', or a neighbour and its weight';
      throw errorAt(text, offset, `expected "#" and a node${wanted}, not ${quote(line)}.`);
    }
    builder.node(node ?? neighbor, offset);
    if (node) continue;
    if (weight) builder.edges.add(builder.edgeCount, 'weight', numberAt(text, offset, weight));
    builder.addEdge(source, neighbor, offset);
  }
  return withWrittenIds(builder.build(false));
}
