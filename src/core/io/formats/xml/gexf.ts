/** Elements are known by their local names, since the namespaces have many spellings. */
import { quote } from '../../../errors.js';
import type { Graph, Target } from '../../../data/graph.js';
import type { FormatOptions } from '../options.js';
import { rootName, textVisitor, XmlDocument, type Attributes, type Visitor } from './document.js';
import { XmlGraphBuilder, type Key } from './builder.js';
import { Contents, type Surroundings } from './gexf-contents.js';
import { asNumber, asText, parserFor } from './values.js';

const LOOKS = { nodeSize: 'size', edgeSize: 'thickness', yDown: false };

type EdgeType = 'directed' | 'undirected' | 'mutual';

/** With the spellings of GEXF 1.0. */
const EDGE_TYPES: ReadonlyMap<string, EdgeType> = new Map([
  ['directed', 'directed'],
  ['dir', 'directed'],
  ['undirected', 'undirected'],
  ['simple', 'undirected'],
  ['sim', 'undirected'],
  ['mixed', 'undirected'],
  ['mutual', 'mutual'],
  ['double', 'mutual'],
  ['dou', 'mutual'],
]);

export function looksLikeGexf(text: string): boolean {
  return rootName(text) === 'gexf';
}

export function readGexf(text: string, { warn }: FormatOptions): Graph {
  return new GexfReader(new XmlGraphBuilder(new XmlDocument(text), 'gexf', warn)).read();
}

class GexfReader implements Surroundings {
  private readonly keys = { nodes: new Map<string, Key>(), edges: new Map<string, Key>() };
  private defaultType?: EdgeType;

  constructor(readonly builder: XmlGraphBuilder) {}

  read(): Graph {
    const { builder } = this;
    builder.xml.read('gexf', {
      child: (name, attributes) => {
        if (name === 'graph') return this.graph(attributes);
        return name === 'meta' ? undefined : this.unknown(name);
      },
    });
    if (!this.defaultType) throw builder.xml.error('the file has no <graph>.');
    const weights = builder.edges.declaredFields.get('weight');
    if (weights?.isUsed) weights.fallback ??= 1;
    return builder.build(this.defaultType === 'directed', LOOKS);
  }

  key(target: Target, id: string): Key {
    let key = this.keys[target].get(id);
    if (key) return key;
    const isWeight = target === 'edges' && id === 'weight';
    const field = this.builder[target].declared(id);
    field.inferred = !isWeight;
    key = { name: id, field, parse: isWeight ? asNumber : asText };
    this.keys[target].set(id, key);
    return key;
  }

  other(name: string, parent?: string): Visitor | void {
    if (name !== 'nodes' && name !== 'edges') return this.unknown(name);
    return {
      child: (item, attributes) => {
        if (this.builder.xml.isForeign()) return undefined;
        if (item === 'node') return this.node(attributes, parent);
        return item === 'edge' ? this.edge(attributes) : this.unknown(item);
      },
    };
  }

  private unknown(name: string): void {
    if (this.builder.xml.isForeign()) return;
    this.builder.warn(`GEXF has no <${name}> here, so it is left out.`, 'unknown element');
  }

  private graph(attributes: Attributes): Visitor {
    if (this.defaultType) {
      throw this.builder.xml.error('a second graph starts here. Put each in a file of its own.');
    }
    this.defaultType = this.edgeType(attributes.defaultedgetype) ?? 'undirected';
    return {
      child: (name, inner) => (name === 'attributes' ? this.attributes(inner) : this.other(name)),
    };
  }

  private edgeType(text: string | undefined): EdgeType | undefined {
    if (!text) return undefined;
    const type = EDGE_TYPES.get(text.trim().toLowerCase());
    if (type) return type;
    throw this.builder.xml.error(
      `the edge type is ${quote(text)}, but must be "directed", "undirected" or "mutual".`,
    );
  }

  private attributes(attributes: Attributes): Visitor | undefined {
    const kind = attributes.class?.toLowerCase() ?? 'node';
    if (kind !== 'node' && kind !== 'edge') return undefined;
    return {
      child: (name, inner) => (name === 'attribute' ? this.declare(`${kind}s`, inner) : undefined),
    };
  }

  private declare(target: Target, attributes: Attributes): Visitor {
    const { builder } = this;
    const id = builder.xml.required(attributes, 'id');
    // Gephi declares a weight that changes with time as an attribute with this id.
    const name = target === 'edges' && id === 'weight' ? id : attributes.title || id;
    const key = { name, field: builder[target].declared(name), parse: parserFor(attributes.type) };
    this.keys[target].set(id, key);
    const setDefault = (text: string) => (key.field.fallback = builder.parse(key, text));
    return { child: (child) => (child === 'default' ? textVisitor(setDefault) : undefined) };
  }

  private node(attributes: Attributes, parent?: string): Visitor {
    const { builder } = this;
    const id = builder.xml.required(attributes, 'id');
    const row = builder.addNode(id, attributes.pid || parent);
    return this.contents('nodes', row, attributes, id);
  }

  private edge(attributes: Attributes): Visitor {
    const { builder } = this;
    const { xml, edges } = builder;
    const type = this.edgeType(attributes.type) ?? this.defaultType;
    const source = xml.required(attributes, 'source');
    const target = xml.required(attributes, 'target');
    const row = builder.addEdge(source, target, type === 'directed', attributes.id);
    const weight = attributes.weight ?? attributes.cardinal;
    if (weight !== undefined) {
      edges.declared('weight').set(row, builder.parse({ name: 'weight', parse: asNumber }, weight));
    }
    builder.setOwn(edges, row, 'kind', attributes.kind, asText);
    if (type === 'mutual') {
      edges.own('mutual').fallback = false;
      edges.own('mutual').set(row, true);
    }
    return this.contents('edges', row, attributes);
  }

  private contents(target: Target, row: number, attributes: Attributes, id?: string): Visitor {
    this.builder.setOwn(this.builder[target], row, 'label', attributes.label, asText);
    const contents = new Contents(this, target, row, id);
    contents.addTimes(attributes);
    return contents;
  }
}
