import { quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import type { FormatOptions } from '../options.js';
import { rootName, textVisitor, XmlDocument, type Attributes, type Visitor } from './document.js';
import { XmlGraphBuilder } from './builder.js';
import { Keys } from './graphml-keys.js';
import { asText, parserFor } from './values.js';

const YED = { nodeSize: 'height', edgeSize: 'width', yDown: true };
const PLAIN = { nodeSize: 'size', edgeSize: 'size', yDown: false };

export function looksLikeGraphml(text: string): boolean {
  return rootName(text) === 'graphml';
}

export function readGraphml(text: string, { warn }: FormatOptions): Graph {
  return new GraphmlReader(new XmlGraphBuilder(new XmlDocument(text), 'graphml', warn)).read();
}

/** What the elements of one <graph> inherit. */
interface Scope {
  readonly directed: boolean;
  readonly parent?: string;
}

class GraphmlReader {
  private readonly xml: XmlDocument;
  private readonly keys: Keys;
  /** The graphs at the top of the file, each with the row of its first node. */
  private readonly graphs: { readonly name: string; readonly firstRow: number }[] = [];
  private directed = false;

  constructor(private readonly builder: XmlGraphBuilder) {
    this.xml = builder.xml;
    this.keys = new Keys(builder);
  }

  read(): Graph {
    const { builder, xml, keys, graphs } = this;
    xml.read('graphml', {
      child: (name, attributes) => {
        if (xml.isForeign()) return undefined;
        if (name === 'key') return keys.declare(attributes);
        if (name === 'graph') return this.topGraph(attributes);
        if (name === 'node' || name === 'edge') throw xml.error(`this ${name} is outside <graph>.`);
        return undefined;
      },
    });
    if (graphs.length === 0) throw xml.error('the file has no <graph>.');
    if (graphs.length > 1) this.nameGraphs();
    keys.finish({ nodes: builder.nodeCount, edges: builder.edgeCount });
    return builder.build(this.directed, keys.hasGraphics ? YED : PLAIN);
  }

  private topGraph(attributes: Attributes): Visitor {
    const { builder, graphs } = this;
    graphs.push({ name: attributes.id ?? `${graphs.length + 1}`, firstRow: builder.nodeCount });
    if (graphs.length > 1) {
      builder.warn(
        'a second graph starts here. All are read as one, with the node attribute "graph".',
      );
    }
    const scope = { directed: this.edgeDefault(attributes, false) };
    this.directed ||= scope.directed;
    return this.graph(scope);
  }

  private nameGraphs(): void {
    const { builder, graphs } = this;
    graphs.forEach(({ name, firstRow }, index) => {
      const end = graphs[index + 1]?.firstRow ?? builder.nodeCount;
      for (let row = firstRow; row < end; row++) builder.nodes.own('graph').set(row, name);
    });
  }

  /** An id that an earlier graph has used gets this graph's number in front. */
  private id(attributes: Attributes, name: string): string {
    const { graphs } = this;
    const id = this.xml.required(attributes, name);
    if (graphs.length === 1) return id;
    const isTaken = (this.builder.rowOf(id) ?? Infinity) < graphs[graphs.length - 1].firstRow;
    return isTaken ? `${graphs.length}/${id}` : id;
  }

  private edgeDefault({ edgedefault }: Attributes, inherited: boolean): boolean {
    const word = edgedefault?.trim().toLowerCase();
    if (!word) return inherited;
    if (word === 'directed' || word === 'undirected') return word === 'directed';
    throw this.xml.error(
      `"edgedefault" is ${quote(edgedefault)}, but must be "directed" or "undirected".`,
    );
  }

  private graph(scope: Scope): Visitor {
    return {
      child: (name, attributes) => {
        if (this.xml.isForeign()) return undefined;
        if (name === 'node') return this.node(attributes, scope);
        if (name === 'edge') return this.edge(attributes, scope);
        // Gephi has written its keys here, though they belong before the graph.
        if (name === 'key') return this.keys.declare(attributes);
        if (name === 'hyperedge') return this.hyperedge(attributes, scope);
        return name === 'data' || name === 'desc' ? undefined : this.other(name, attributes, scope);
      },
    };
  }

  private node(attributes: Attributes, { directed, parent }: Scope): Visitor {
    const id = this.id(attributes, 'id');
    const row = this.builder.addNode(id, parent);
    return this.contents('node', row, { directed, parent: id });
  }

  private edge(attributes: Attributes, scope: Scope): Visitor {
    const { builder } = this;
    const source = this.id(attributes, 'source');
    const target = this.id(attributes, 'target');
    const row = builder.addEdge(source, target, this.isDirected(attributes, scope), attributes.id);
    builder.setOwn(builder.edges, row, 'sourceport', attributes.sourceport, asText);
    builder.setOwn(builder.edges, row, 'targetport', attributes.targetport, asText);
    // Gephi writes this, though GraphML has no such attribute.
    builder.setOwn(builder.edges, row, 'label', attributes.label, asText);
    return this.contents('edge', row, scope);
  }

  private isDirected({ directed }: Attributes, scope: Scope): boolean {
    if (directed === undefined) return scope.directed;
    const value = parserFor('boolean')(directed);
    if (typeof value === 'boolean') return value;
    throw this.xml.error(`"directed" is ${quote(directed)}, but must be "true" or "false".`);
  }

  private hyperedge(attributes: Attributes, scope: Scope): Visitor {
    const { builder } = this;
    builder.warn('each hyperedge is read as a node, marked "hyperedge", with an edge to each end.');
    let hub = attributes.id ?? `hyperedge ${builder.nodeCount}`;
    while (builder.rowOf(hub) !== undefined) hub = `hyperedge ${hub}`;
    const row = builder.addNode(hub, scope.parent);
    const marks = builder.nodes.own('hyperedge');
    marks.fallback = false;
    marks.set(row, true);
    const contents = this.contents('hyperedge', row, scope);
    return {
      child: (name, inner) =>
        name === 'endpoint' ? this.endpoint(hub, inner, scope) : contents.child?.(name, inner),
    };
  }

  private endpoint(hub: string, attributes: Attributes, scope: Scope): Visitor {
    const { builder } = this;
    const { type, id, port } = attributes;
    const node = this.id(attributes, 'node');
    const leaves = type === 'out';
    const row = leaves
      ? builder.addEdge(node, hub, true, id)
      : builder.addEdge(hub, node, type === 'in', id);
    builder.setOwn(builder.edges, row, leaves ? 'sourceport' : 'targetport', port, asText);
    return this.contents('edge', row, scope);
  }

  private contents(domain: 'node' | 'edge' | 'hyperedge', row: number, scope: Scope): Visitor {
    return {
      child: (name, attributes) => {
        if (this.xml.isForeign()) return undefined;
        if (name === 'data') return this.keys.data(domain, row, attributes);
        if (name !== 'desc') return this.other(name, attributes, scope);
        const fields = domain === 'edge' ? this.builder.edges : this.builder.nodes;
        return textVisitor((text) => fields.own('desc').set(row, text));
      },
    };
  }

  private other(name: string, attributes: Attributes, scope: Scope): Visitor | void {
    if (name === 'graph') {
      return this.graph({ ...scope, directed: this.edgeDefault(attributes, scope.directed) });
    }
    if (name === 'port') return this.port();
    if (name === 'locator')
      return this.builder.warn('a <locator> names another file, which is not read.');
    this.builder.warn(`GraphML has no <${name}> here, so it is left out.`, 'unknown element');
  }

  /** Edges keep the names of their ports. Markup in a port's data only says how to draw it. */
  private port(): Visitor {
    const data: Visitor = {
      text: (text) => {
        if (text.trim() !== '') this.builder.warn('the data of ports is left out.');
      },
    };
    const port: Visitor = { child: (name) => (name === 'port' ? port : data) };
    return port;
  }
}
