import { quote } from '../../errors.js';
import type { Graph } from '../../data/graph.js';
import { GraphBuilder, withWrittenIds } from './builder.js';
import { errorAt } from '../decoding/lines.js';
import { filledLines } from './records.js';

/** Cytoscape's and Pathway Commons' usual interactions. Nothing else tells SIF from an edge list. */
const USUAL_LINE =
  /^[^\t]+?[\t ](?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[ -]with|in-complex-with|controls-[a-z-]+)[\t ]+\S/;
const SNIFFED_LENGTH = 2048;

export function looksLikeSif(text: string): boolean {
  const lines = text.slice(0, SNIFFED_LENGTH).split('\n');
  if (text.length > SNIFFED_LENGTH) lines.pop();
  const edges = lines.filter((line) => /\S\s+\S/.test(line));
  return edges.length > 0 && edges.every((line) => USUAL_LINE.test(line));
}

export function readSif(text: string): Graph {
  const builder = new GraphBuilder(text);
  // One tab anywhere makes spaces part of the names.
  const separator = /\S *\t[\t ]*\S/.test(text) ? '\t' : ' ';
  for (const { line, offset } of filledLines(text)) {
    const fields = line.split(separator).map((field) => field.trim());
    const [source, interaction, ...targets] = fields.filter(Boolean);
    if (source === undefined) continue;
    builder.node(source, offset);
    if (interaction !== undefined && targets.length === 0) {
      throw errorAt(text, offset, `the interaction ${quote(interaction)} has no target after it.`);
    }
    for (const target of targets) {
      builder.node(target, offset);
      builder.edges.add(builder.edgeCount, 'interaction', interaction);
      builder.addEdge(source, target, offset);
    }
  }
  return withWrittenIds(builder.build(false));
}
