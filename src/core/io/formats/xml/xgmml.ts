/** XGMML, as Cytoscape writes it. A group is a node with a graph in one of its attributes. */
import type { Graph } from '../../../data/graph.js';
import type { FormatOptions } from '../options.js';
import { rootName, XmlDocument, type Attributes, type Visitor } from './document.js';
import { XmlGraphBuilder } from './builder.js';
import type { Fields } from './fields.js';
import { asNumber, asText, parserFor, type Value } from './values.js';

const LOOKS = { nodeSize: 'height', edgeSize: 'width', yDown: true };
const NODE_GRAPHICS = { x: 'x', y: 'y', w: 'width', h: 'height' };

export function looksLikeXgmml(text: string): boolean {
  return rootName(text) === 'graph';
}

function isTrue(text: string): boolean {
  return /^(?:1|true)$/i.test(text.trim());
}

class XgmmlReader {
  private readonly builder: XmlGraphBuilder;
  private directed = false;

  constructor(text: string, warn: FormatOptions['warn']) {
    this.builder = new XmlGraphBuilder(new XmlDocument(text), 'xgmml', warn);
  }

  read(): Graph {
    const { builder } = this;
    builder.xml.read(
      'graph',
      this.graph(),
      ({ directed = '' }) => (this.directed = isTrue(directed)),
    );
    return builder.build(this.directed, LOOKS);
  }

  private graph(parent?: string): Visitor {
    return {
      child: (name, attributes) => {
        // An element that is in several graphs is written once, and referred to after that.
        if (attributes['xlink:href'] !== undefined) return undefined;
        if (name === 'node') return this.node(attributes, parent);
        if (name === 'edge') return this.edge(attributes);
        return name === 'att' || name === 'graph' ? this.graph(parent) : undefined;
      },
    };
  }

  private node(attributes: Attributes, parent?: string): Visitor {
    const { builder } = this;
    const { nodes } = builder;
    const id = attributes.id ?? attributes.label ?? builder.xml.required(attributes, 'id');
    const row = builder.addNode(id, parent);
    builder.setOwn(nodes, row, 'label', attributes.label ?? attributes.name, asText);
    builder.setOwn(nodes, row, 'weight', attributes.weight, asNumber);
    return {
      child: (name, inner) => {
        if (name === 'att') return this.attribute(nodes, row, inner) ?? this.graph(id);
        if (name !== 'graphics') return undefined;
        for (const [key, own] of Object.entries(NODE_GRAPHICS)) {
          builder.setOwn(nodes, row, own, inner[key], asNumber);
        }
        builder.setOwn(nodes, row, 'color', inner.fill, asText);
        builder.setOwn(nodes, row, 'shape', inner.type?.toLowerCase().replaceAll('_', ''), asText);
        return undefined;
      },
    };
  }

  private edge(attributes: Attributes): Visitor {
    const { builder } = this;
    const { edges, xml } = builder;
    const [source, target] = ['source', 'target'].map((end) => xml.required(attributes, end));
    const arrow = attributes['cy:directed'];
    const row = builder.addEdge(
      source,
      target,
      arrow ? isTrue(arrow) : this.directed,
      attributes.id,
    );
    // Cytoscape labels every edge "a (interaction) b", and does not draw that.
    if (attributes.label) edges.declared('name').set(row, attributes.label);
    builder.setOwn(edges, row, 'weight', attributes.weight, asNumber);
    return {
      child: (name, inner) => {
        if (name === 'att') return this.attribute(edges, row, inner);
        if (name !== 'graphics') return undefined;
        builder.setOwn(edges, row, 'width', inner.width, asNumber);
        builder.setOwn(edges, row, 'color', inner.fill, asText);
        return undefined;
      },
    };
  }

  /** Returns a visitor for the items of a list. */
  private attribute(fields: Fields, row: number, attributes: Attributes): Visitor | undefined {
    const { name = attributes.label, type, value } = attributes;
    if (name === undefined) return undefined;
    const field = fields.declared(name);
    const parse = (text: string, as?: string) =>
      this.builder.parse({ name, parse: parserFor(as === 'real' ? 'double' : as) }, text);
    if (type !== 'list') {
      if (value !== undefined) field.set(row, parse(value, type));
      return undefined;
    }
    const items: (Value | null)[] = [];
    return {
      child: (_, item) =>
        void (item.value !== undefined && items.push(parse(item.value, item.type))),
      end: () =>
        field.set(
          row,
          items.filter((item) => typeof item !== 'object'),
        ),
    };
  }
}

export function readXgmml(text: string, { warn }: FormatOptions): Graph {
  return new XgmmlReader(text, warn).read();
}
