import { quote } from '../../../errors.js';
import { numberColumn } from '../../../data/column.js';
import { plural } from '../../../data/describe.js';
import type { Attribute, Graph } from '../../../data/graph.js';
import { addColors, addShapes, textsOf } from '../foreign-looks.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import type { FormatOptions } from '../options.js';
import { columnNamed, freeName, withStyle } from '../styling.js';
import { pajekColor } from './colors.js';
import { PajekNetwork } from './network.js';
import { isNumber, linesOf, sectionsOf, toNumber, type Section } from './sections.js';

const LINES = /^(?:(?:arcs|edges)(?:list)?|matrix)$/;
const SNIFFED_LENGTH = 65_536;

export function looksLikePajek(text: string): boolean {
  const head = text.slice(0, SNIFFED_LENGTH);
  return !/^\s*[<{]/.test(head) && /^[ \t]*\*vertices(?:[ \t]+\d|[ \t]*$)/im.test(head);
}

/** A project file holds several objects: networks, partitions, vectors and so on. */
function objectsOf(sections: readonly Section[]): Section[][] {
  const objects: Section[][] = [];
  for (const section of sections) {
    const last = objects.at(-1);
    const continues =
      section.kind === 'vertices'
        ? last?.length === 1 && last[0].kind !== 'vertices'
        : LINES.test(section.kind);
    if (last && continues) last.push(section);
    else objects.push([section]);
  }
  return objects;
}

function readNetwork(text: string, sections: readonly Section[]): Graph {
  const [vertices, ...rest] = sections.filter(({ kind }) => kind !== 'network');
  if (vertices?.kind !== 'vertices') {
    throw errorAt(text, sections[0].offset, 'a *Vertices line must come first in a network.');
  }
  const network = new PajekNetwork(text, vertices);
  for (const section of rest) network.readLines(section);
  return network.build();
}

function readValues(text: string, sections: readonly Section[]): number[] {
  const last = sections[sections.length - 1];
  const values = [...linesOf(text, last)].flatMap(({ fields, offset }) =>
    fields.map((field) => {
      if (!isNumber(field)) throw errorAt(text, offset, `${quote(field)} is not a number.`);
      return toNumber(field);
    }),
  );
  const stated = last.kind === 'vertices' ? parseInt(last.title) : values.length;
  if (values.length === stated) return values;
  const cause = `${plural(values.length, 'value')} follow, where ${quote(last.title)} are promised.`;
  throw errorAt(text, last.offset, cause);
}

function labelsOf(text: string, network: readonly Section[]): string {
  const vertices = network.find(({ kind }) => kind === 'vertices');
  return vertices ? Array.from(linesOf(text, vertices), ({ fields }) => fields[1]).join('\n') : '';
}

function styled(graph: Graph, nodes: Attribute[], warn: FormatOptions['warn']): Graph {
  const edges = [...graph.edges];
  const colors = (attributes: Attribute[], name: string, count: number) =>
    addColors(attributes, { count, written: textsOf(attributes, name), toCss: pajekColor, warn });
  const wanted = {
    nodes: {
      label: 'label',
      color: colors(nodes, 'ic', graph.nodeCount),
      shape: addShapes(nodes, graph.nodeCount),
      size: columnNamed(nodes, 's_size') ? 's_size' : 'x_fact',
    },
    edges: { label: 'label', color: colors(edges, 'c', graph.source.length), size: 'w' },
  };
  return withStyle({ ...graph, nodes, edges }, wanted);
}

export function readPajek(text: string, { warn }: FormatOptions): Graph {
  const objects = objectsOf(sectionsOf(text).filter(({ kind }) => kind !== 'description'));
  const network = objects.find(
    ([{ kind }]) => /^(?:network|vertices)$/.test(kind) || LINES.test(kind),
  );
  if (!network)
    throw errorAt(text, text.length - 1, 'the file ends with no *Vertices of a network.');
  const graph = readNetwork(text, network);
  const nodes = [...graph.nodes];
  const skipped: Section[] = [];
  // Values that follow another network are about its vertices, which may be different ones.
  let sameVertices = true;
  let labels: string | undefined;
  for (const object of objects) {
    const [{ kind, title }] = object;
    if (object === network) continue;
    if (kind === 'network')
      sameVertices = labelsOf(text, object) === (labels ??= labelsOf(text, network));
    const values = /^(?:partition|vector|permutation)$/.test(kind) && readValues(text, object);
    if (values && sameVertices && values.length === graph.nodeCount) {
      const name = title.replace(/^"|"$/g, '').replace(/\.(?:clu|vec|per)$/i, '') || kind;
      nodes.push({ name: freeName(nodes, name), column: numberColumn(values) });
    } else skipped.push(object[0]);
  }
  if (skipped.length > 0) {
    const [{ kind, offset }] = skipped;
    const more = skipped.length > 1 ? ` and ${skipped.length - 1} more` : '';
    warn(
      `the *${kind} on line ${lineAt(text, offset)}${more} went unread. Only the first network is` +
        ' read, with the partitions and vectors that fit it.',
    );
  }
  return styled(graph, nodes, warn);
}
