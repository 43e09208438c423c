import type { Attribute, Graph } from '../../../data/graph.js';
import { AttributeTable } from '../builder.js';
import { dotColor } from './colors.js';
import { DotGraph, type Settings } from './statements.js';
import { labelText } from './labels.js';
import { addColors, addShapes, textsOf, withTypes } from '../foreign-looks.js';
import type { FormatOptions } from '../options.js';
import { withArrows, withStyle } from '../styling.js';
import { columnOfIds } from '../values/ids.js';

const TEXTS = /label$|color$|port$|^(?:pos|lp|id|tooltip|cluster)$/;

function addRow(
  table: AttributeTable,
  row: number,
  settings: Settings,
  names: Record<string, string>,
): void {
  const record = /^m?record$/i.test(settings.get('shape') ?? '');
  for (const [name, value] of settings) {
    // An empty value is how DOT takes a default back.
    if (value !== '')
      table.add(row, name, name === 'label' ? labelText(value, names, record) : value);
  }
}

function nodeAttributes({ nodes, root }: DotGraph): Attribute[] {
  const table = new AttributeTable();
  for (const { id, index, settings, cluster } of nodes.values()) {
    addRow(table, index, settings, { N: id, G: root.name });
    if (!cluster || settings.has('cluster')) continue;
    table.add(index, 'cluster', cluster.name);
    const label = cluster.own.graph.get('label');
    if (label) table.add(index, 'cluster.label', labelText(label, { G: cluster.name }, false));
  }
  return withTypes(table.build(nodes.size), TEXTS);
}

function edgeAttributes({ edges, root, directed }: DotGraph): Attribute[] {
  const table = new AttributeTable();
  edges.forEach(({ tail: { id: T }, head: { id: H }, settings }, row) => {
    addRow(table, row, settings, { T, H, E: T + (directed ? '->' : '--') + H, G: root.name });
  });
  return withTypes(table.build(edges.length), TEXTS);
}

export function readDot(text: string, { warn }: FormatOptions): Graph {
  const dot = new DotGraph(text);
  const [nodes, edges] = [nodeAttributes(dot), edgeAttributes(dot)];
  const colors = (attributes: Attribute[], count: number, names: string[]) => {
    const schemeOf = textsOf(attributes, 'colorscheme');
    const choices = names.map((name) => textsOf(attributes, name));
    const written = (row: number) => {
      const color = choices.map((colorOf) => colorOf(row)).find(Boolean) ?? '';
      return color && schemeOf(row) ? `/${schemeOf(row)}/${color}` : color;
    };
    return addColors(attributes, { count, written, toCss: dotColor, warn });
  };
  const wanted = {
    nodes: {
      label: 'label',
      color: colors(nodes, dot.nodes.size, ['fillcolor', 'color']),
      shape: addShapes(nodes, dot.nodes.size),
      // In a file that Graphviz has laid out, a width only tells how long the label is.
      size: dot.root.own.graph.has('bb') ? undefined : 'width',
    },
    edges: { label: 'label', color: colors(edges, dot.edges.length, ['color']), size: 'penwidth' },
  };
  const graph = {
    nodeCount: dot.nodes.size,
    directed: dot.directed,
    source: Uint32Array.from(dot.edges, ({ tail }) => tail.index),
    target: Uint32Array.from(dot.edges, ({ head }) => head.index),
    ids: columnOfIds([...dot.nodes.keys()]),
    nodes,
    edges,
  };
  const arrows = dot.edges.map(({ settings }) => {
    const dir = settings.get('dir');
    return dot.directed ? dir !== 'none' : dir === 'forward';
  });
  return withStyle(withArrows(graph, arrows), wanted);
}
