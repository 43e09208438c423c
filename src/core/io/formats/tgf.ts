/** Trivial Graph Format: "id label" for each node, a line with "#", then "id id label". */
import { errorAt } from '../decoding/lines.js';
import type { Graph } from '../../data/graph.js';
import { GraphBuilder, withWrittenIds } from './builder.js';
import type { FormatOptions } from './options.js';
import { filledLines, firstLines } from './records.js';
import { withStyle } from './styling.js';

const NODE = /^(\S+)\s*([^]*)/;
const EDGE = /^(\S+)\s+(\S+)\s*([^]*)/;

/** An edge list can have an empty comment too, but then its rows do not declare each node once. */
export function looksLikeTgf(text: string): boolean {
  const divider = text.indexOf('\n#');
  if (divider < 0 || /^\s*[#%]/.test(text)) return false;
  const [mark, ...edges] = firstLines(text, divider);
  if (mark !== '#' || edges.length === 0) return false;
  const ids = new Set<string | undefined>();
  for (const { line } of filledLines(text.slice(0, divider))) {
    if (ids.size === ids.add(NODE.exec(line)?.[1]).size) return false;
  }
  return edges.every((line) =>
    EDGE.exec(line)
      ?.slice(1, 3)
      .every((id) => ids.has(id)),
  );
}

export function readTgf(text: string, { note }: FormatOptions): Graph {
  const builder = new GraphBuilder(text);
  let inEdges = false;
  for (const { line, offset } of filledLines(text)) {
    if (line[0] === '#') inEdges = true;
    else if (inEdges) {
      const [, source, target, label] = EDGE.exec(line) ?? [];
      if (!target) throw errorAt(text, offset, 'an edge needs two nodes.');
      if (label) builder.edges.add(builder.edgeCount, 'label', label);
      builder.addEdge(source, target, offset);
    } else {
      const [, id, label] = NODE.exec(line) ?? [];
      if (label) builder.nodes.add(builder.nodeCount, 'label', label);
      builder.addNode(id, offset);
    }
  }
  if (!inEdges) note('table', 'nodes only, as no line with "#" starts the edges.');
  note('direction', 'directed, as yEd reads TGF. Change with `directed`.');
  const labels = { label: 'label' };
  return withStyle(withWrittenIds(builder.build(true)), { nodes: labels, edges: labels });
}
