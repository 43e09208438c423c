import { quote } from '../../../errors.js';
import type { Attribute, Graph, Styling } from '../../../data/graph.js';
import { GraphBuilder, type AttributeTable, type Id } from '../builder.js';
import { channelsIn, positionIn } from '../named-looks.js';
import { columnNamed } from '../styling.js';
import { GmlScanner } from './scanner.js';

/** networkx writes a list as a repeated key, and puts this first when the list has one item. */
const LIST_START = '_networkx_list_start';

/** These editors write screen coordinates; Gephi's and networkx's have y up. */
const Y_DOWN_CREATOR = /yfiles|yed|cytoscape|ogdf/i;

const GRAPH_LIST = /(?:^|[\s"])graph\s*\[/;
const SNIFFED_LENGTH = 4096;

export function looksLikeGml(text: string): boolean {
  const head = text.slice(0, SNIFFED_LENGTH).replace(/^[ \t]*#.*/gm, '');
  // Graphviz has "graph [" too, but inside braces; so may the strings of XML and JSON.
  const start = head.search(GRAPH_LIST);
  return start >= 0 && !/[{<]/.test(head.slice(0, start + 1).replace(/"[^"]*"/g, ''));
}

export function readGml(text: string): Graph {
  const scanner = new GmlScanner(text);
  let graph: Graph | undefined;
  let yDown = false;
  for (let key; (key = scanner.nextKey()) !== null;) {
    if (key === 'graph') {
      if (graph) throw scanner.error('a second graph starts here. Put each in a file of its own.');
      graph = readGraphList(scanner, new GraphBuilder(text));
    } else if (key === 'node' || key === 'edge') {
      throw scanner.error(`this ${key} is outside the "graph [ … ]" list.`);
    } else if (key === 'Creator') {
      yDown = Y_DOWN_CREATOR.test(String(scanner.value()));
    } else {
      scanner.skipValue();
    }
  }
  if (!graph) throw scanner.error('the file ends with no "graph [ … ]" list.', text.length - 1);
  return { ...graph, styling: stylingOf(graph, yDown) };
}

function readGraphList(scanner: GmlScanner, builder: GraphBuilder): Graph {
  let directed = false;
  enter(scanner, 'graph');
  for (let key; (key = scanner.nextKey()) !== null;) {
    if (key === 'node') readNode(scanner, builder);
    else if (key === 'edge') readEdge(scanner, builder);
    else if (key === 'directed') directed = readDirected(scanner);
    else scanner.skipValue();
  }
  return builder.build(directed);
}

function enter(scanner: GmlScanner, key: string): void {
  if (scanner.enterList()) return;
  throw scanner.error(`expected "[" after ${quote(key)}, but found ${quote(scanner.value())}.`);
}

function readDirected(scanner: GmlScanner): boolean {
  const value = scanner.value();
  if (/^(?:1|true)$/i.test(String(value))) return true;
  if (/^(?:0|false)$/i.test(String(value))) return false;
  throw scanner.error(`"directed" is ${quote(value)}, but must be 0 or 1.`);
}

function readNode(scanner: GmlScanner, builder: GraphBuilder): void {
  const offset = scanner.keyOffset;
  let id: Id | undefined;
  enter(scanner, 'node');
  for (let key; (key = scanner.nextKey()) !== null;) {
    if (key === 'id') id = readId(scanner, key, id);
    else readAttribute(scanner, builder.nodes, builder.nodeCount, key);
  }
  builder.addNode(id, offset);
}

function readEdge(scanner: GmlScanner, builder: GraphBuilder): void {
  const offset = scanner.keyOffset;
  let source: Id | undefined;
  let target: Id | undefined;
  enter(scanner, 'edge');
  for (let key; (key = scanner.nextKey()) !== null;) {
    if (key === 'source') source = readId(scanner, key, source);
    else if (key === 'target') target = readId(scanner, key, target);
    else readAttribute(scanner, builder.edges, builder.edgeCount, key);
  }
  if (source === undefined) throw scanner.error('this edge has no "source".', offset);
  if (target === undefined) throw scanner.error('this edge has no "target".', offset);
  builder.addEdge(source, target, offset);
}

function readId(scanner: GmlScanner, key: string, earlier: Id | undefined): Id {
  if (earlier !== undefined) throw scanner.error(`${quote(key)} is given twice.`);
  if (scanner.enterList()) throw scanner.error(`${quote(key)} must be a number or a string.`);
  return scanner.value(true);
}

/** Nested lists flatten to dotted names: `graphics [ x 1 ]` gives "graphics.x". */
function readAttribute(
  scanner: GmlScanner,
  table: AttributeTable,
  row: number,
  name: string,
): void {
  if (scanner.enterList()) {
    for (let key; (key = scanner.nextKey()) !== null;) {
      readAttribute(scanner, table, row, `${name}.${key}`);
    }
  } else {
    const value = scanner.value(name === 'id');
    table.add(row, name, value === LIST_START ? [] : value);
  }
}

function channelsOf(attributes: readonly Attribute[], size: RegExp): Styling['nodes'] {
  const label = columnNamed(attributes, 'label') ? /^label$/ : /^LabelGraphics\.text$/;
  return channelsIn(attributes, { label, color: /^graphics\.fill$/, size });
}

function stylingOf({ nodes, edges }: Graph, yDown: boolean): Styling {
  const position = positionIn(nodes, { x: /^graphics\.x$/, y: /^graphics\.y$/ });
  return {
    nodes: channelsOf(nodes, /^graphics\.w$/),
    edges: channelsOf(edges, /^graphics\.width$/),
    ...(position && { position: { ...position, yDown } }),
  };
}
