import { quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { GraphBuilder } from '../builder.js';
import { columnOfIds } from '../values/ids.js';
import { lineAt } from '../../decoding/lines.js';
import { withArrows } from '../styling.js';
import type { XmlDocument } from './document.js';
import { Fields, type Field } from './fields.js';
import { withLooks, type Looks } from './styling.js';
import type { Parse, Value } from './values.js';

/** The edge ids that writers count out: 7, e7, and yEd's n0::e7. */
const COUNTER = /^(?:n\d+::)*e?\d+$/;

/** An attribute as the file declares it. Several may share a field. */
export interface Key {
  readonly name: string;
  readonly field: Field;
  readonly parse: Parse;
}

/** A document, and how far into it the reader is. */
type Place = Pick<XmlDocument, 'text' | 'offset'>;

/** A graph with declared attributes, while its document is being read. */
export class XmlGraphBuilder<Document extends Place = XmlDocument> {
  readonly nodes: Fields;
  readonly edges: Fields;
  private readonly builder: GraphBuilder;
  private readonly ids: string[] = [];
  private readonly known = new Map<string, number>();
  /** Ends that were met before their node, if it ever comes, with their offsets. */
  private readonly awaited = new Map<string, number>();
  private readonly arrows: boolean[] = [];
  private readonly warned = new Set<string>();
  private hasNamedEdges = false;

  constructor(
    readonly xml: Document,
    prefix: string,
    private readonly onWarning: (message: string) => void,
  ) {
    this.builder = new GraphBuilder(xml.text);
    this.nodes = new Fields(prefix);
    this.edges = new Fields(prefix);
  }

  get nodeCount(): number {
    return this.ids.length;
  }

  get edgeCount(): number {
    return this.arrows.length;
  }

  rowOf(id: string): number | undefined {
    return this.known.get(id);
  }

  /** Returns the node's row. */
  addNode(id: string, parent?: string): number {
    this.builder.addNode(id, this.xml.offset);
    this.known.set(id, this.ids.length);
    const row = this.ids.push(id) - 1;
    if (parent !== undefined) this.nodes.own('parent').set(row, parent);
    return row;
  }

  /** Returns the edge's row. */
  addEdge(source: string, target: string, directed: boolean, id?: string): number {
    const { offset } = this.xml;
    this.builder.addEdge(source, target, offset);
    if (!this.known.has(source)) this.awaited.set(source, offset);
    if (!this.known.has(target)) this.awaited.set(target, offset);
    const row = this.arrows.push(directed) - 1;
    if (id !== undefined) {
      this.edges.own('id').set(row, id);
      this.hasNamedEdges ||= !COUNTER.test(id);
    }
    return row;
  }

  /** The value that `text` stands for. Text that is not of the key's type is kept as it is. */
  parse({ name, parse }: Omit<Key, 'field'>, text: string): Value | null {
    const value = parse(text);
    if (value !== undefined) return value;
    this.warn(
      `${quote(name)} is ${quote(text)}, which is not of its type, and is kept as text.`,
      name,
    );
    return text;
  }

  /** Sets one of the format's own attributes, if the element has it. */
  setOwn(fields: Fields, row: number, name: string, text: string | undefined, parse: Parse): void {
    if (text !== undefined) fields.own(name).set(row, this.parse({ name, parse }, text));
  }

  /** Warns once for each `topic`, at the first line that it applies to. */
  warn(message: string, topic = message, offset = this.xml.offset): void {
    if (this.warned.has(topic)) return;
    this.warned.add(topic);
    this.onWarning(`line ${lineAt(this.xml.text, offset)}: ${message}`);
  }

  /** `directedIfEmpty` decides for a graph with no edges. */
  build(directedIfEmpty: boolean, looks: Looks): Graph {
    const { arrows, nodes, edges } = this;
    this.addMissingNodes();
    if (!this.hasNamedEdges) edges.ownFields.delete('id');
    const ids = columnOfIds(this.ids);
    if (ids.type === 'number') this.numberParents();
    const graph = {
      ...this.builder.build(directedIfEmpty),
      ids,
      nodes: nodes.build(this.ids.length),
      edges: edges.build(arrows.length),
    };
    return withLooks(withArrows(graph, arrows), { nodes, edges }, looks);
  }

  private numberParents(): void {
    const values = this.nodes.ownFields.get('parent')?.values ?? [];
    values.forEach((id, at) => {
      if (typeof id === 'string' && this.known.has(id)) values[at] = Number(id);
    });
  }

  private addMissingNodes(): void {
    const missing = [...this.awaited].filter(([id]) => !this.known.has(id));
    if (missing.length === 0) return;
    for (const [id] of missing) this.addNode(id);
    const [id, offset] = missing[0];
    const others = missing.length > 1 ? `, as were ${missing.length - 1} more` : '';
    const message = `an edge ends at ${quote(id)}, which is not among the nodes. It was added${others}.`;
    this.warn(message, message, offset);
  }
}
