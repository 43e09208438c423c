import type { SyntaxNode } from '@lezer/common';
import { checkSize } from '../../../data/limit.js';
import { childrenOf, idText, parseDot } from './syntax.js';
import { escapeLabel, htmlText } from './labels.js';
import { errorAt } from '../../decoding/lines.js';

const DEEPEST = 64;
/** Each element gets a copy of the defaults, so a small file could fill memory with them. */
const MOST_VALUES = 30_000_000;

export type Settings = Map<string, string>;

/** The graph or a subgraph. One that is opened again keeps its members and defaults. */
interface Scope {
  readonly name: string;
  readonly parent?: Scope;
  readonly depth: number;
  readonly own: Record<'graph' | 'node' | 'edge', Settings>;
  readonly members: Set<DotNode>;
  readonly subgraphs: Map<string, Scope>;
}

interface DotNode {
  readonly id: string;
  readonly index: number;
  readonly settings: Settings;
  /** The innermost cluster that holds it. */
  cluster?: Scope;
}

interface DotEdge {
  readonly tail: DotNode;
  readonly head: DotNode;
  readonly settings: Settings;
}

interface End {
  readonly node: DotNode;
  readonly port?: string;
}

function newScope(name: string, parent?: Scope): Scope {
  const own = { graph: new Map(), node: new Map(), edge: new Map() };
  const depth = parent ? parent.depth + 1 : 0;
  return { name, parent, depth, own, members: new Set(), subgraphs: new Map() };
}

function isCluster({ name, own, parent }: Scope): boolean {
  return !!parent && (/^cluster/i.test(name) || own.graph.get('cluster') === 'true');
}

/** Carries out a file's statements in order, as Graphviz does. */
export class DotGraph {
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  readonly root: Scope;
  readonly directed: boolean;
  private readonly strict: boolean;
  private readonly merged = new Map<string, DotEdge>();
  private values = 0;
  private pairs = 0;

  constructor(private readonly text: string) {
    const top = parseDot(text);
    const header = [...childrenOf(top.getChild('Header'))];
    this.strict = header[0].name === 'strict';
    const [type, name] = header.slice(this.strict ? 1 : 0);
    this.directed = type.firstChild?.name === 'digraph';
    this.root = newScope(name ? idText(text, name) : '');
    this.run(top.getChild('Body'), this.root);
  }

  private run(body: SyntaxNode | null, scope: Scope): void {
    for (const statement of childrenOf(body)) {
      if (statement.name === 'GraphAttributeStatement') {
        this.readSettings(statement, scope.own.graph);
      } else if (statement.name === 'AttributeStatement') {
        const [kind, ...lists] = childrenOf(statement);
        for (const list of lists)
          this.readSettings(list, scope.own[kind.name as keyof Scope['own']]);
      } else if (statement.name.endsWith('Statement')) {
        this.runChain(statement, scope);
      }
    }
  }

  /** A node statement is a chain with one link. */
  private runChain(statement: SyntaxNode, scope: Scope): void {
    const settings: Settings = new Map();
    const links: (End[] | Scope)[] = [];
    for (const part of childrenOf(statement)) {
      if (part.name === 'Attributes') this.readSettings(part, settings);
      else if (part.name === 'Edgeop') this.checkOperator(part);
      else if (part.name === 'Subgraph') links.push(this.runSubgraph(part, scope));
      else {
        const nodes = part.name === 'Node' ? [part] : part.getChildren('Node');
        links.push(nodes.map((node) => this.readEnd(node, scope)));
      }
    }
    const offset = statement.from;
    if (links.length === 1) {
      for (const { node } of Array.isArray(links[0]) ? links[0] : [])
        this.assign(node.settings, settings, offset);
      return;
    }
    const ends = (link: End[] | Scope): End[] =>
      Array.isArray(link)
        ? link
        : [...link.members].sort((a, b) => a.index - b.index).map((node) => ({ node }));
    for (let at = 1; at < links.length; at++) {
      const [tails, heads] = [ends(links[at - 1]), ends(links[at])];
      checkSize(this.nodes.size, (this.pairs += tails.length * heads.length), { soFar: true });
      for (const tail of tails)
        for (const head of heads) this.join(tail, head, settings, scope, offset);
    }
  }

  private checkOperator(operator: SyntaxNode): void {
    const wanted = this.directed ? '->' : '--';
    if (this.text.startsWith(wanted, operator.from)) return;
    const cause = `the edges of a ${this.directed ? 'digraph' : 'graph'} are written "${wanted}".`;
    throw errorAt(this.text, operator.from, cause);
  }

  private runSubgraph(subgraph: SyntaxNode, parent: Scope): Scope {
    if (parent.depth === DEEPEST) {
      throw errorAt(this.text, subgraph.from, `subgraphs are nested more than ${DEEPEST} deep.`);
    }
    const [, id] = childrenOf(subgraph.getChild('SubgraphHeader'));
    const name = id ? idText(this.text, id) : '';
    const scope = parent.subgraphs.get(name) ?? newScope(name, parent);
    if (name) parent.subgraphs.set(name, scope);
    this.run(subgraph.getChild('Body'), scope);
    if (isCluster(scope)) for (const node of scope.members) node.cluster ??= scope;
    return scope;
  }

  private readEnd(syntax: SyntaxNode, scope: Scope): End {
    const [name, port] = childrenOf(syntax);
    const id = idText(this.text, name);
    let node = this.nodes.get(id);
    if (!node) {
      node = { id, index: this.nodes.size, settings: this.defaults(scope, 'node', syntax.from) };
      checkSize(this.nodes.set(id, node).size, this.edges.length, { soFar: true });
    }
    for (let inner = scope; inner.parent; inner = inner.parent) inner.members.add(node);
    return {
      node,
      port: port && Array.from(childrenOf(port), (part) => idText(this.text, part)).join(':'),
    };
  }

  /** A repeated edge changes the earlier one in a strict graph, or where the two share a key. */
  private join(tail: End, head: End, settings: Settings, scope: Scope, offset: number): void {
    const key = this.strict ? '' : settings.get('key');
    const pair = [tail.node.index, head.node.index];
    const identity = key === undefined ? undefined : `${this.directed ? pair : pair.sort()} ${key}`;
    let edge = identity === undefined ? undefined : this.merged.get(identity);
    if (!edge) {
      edge = { tail: tail.node, head: head.node, settings: this.defaults(scope, 'edge', offset) };
      this.edges.push(edge);
      if (identity !== undefined) this.merged.set(identity, edge);
    }
    const [from, to] = edge.tail === tail.node ? [tail, head] : [head, tail];
    if (from.port) edge.settings.set('tailport', from.port);
    if (to.port) edge.settings.set('headport', to.port);
    this.assign(edge.settings, settings, offset);
  }

  private defaults(scope: Scope, kind: 'node' | 'edge', offset: number): Settings {
    const settings = scope.parent ? this.defaults(scope.parent, kind, offset) : new Map();
    this.assign(settings, scope.own[kind], offset);
    return settings;
  }

  private assign(settings: Settings, changes: Settings, offset: number): void {
    if ((this.values += changes.size) > MOST_VALUES) {
      throw errorAt(this.text, offset, 'the elements have more than 30 million attribute values.');
    }
    for (const [name, value] of changes) settings.set(name, value);
  }

  private readSettings(list: SyntaxNode, settings: Settings): void {
    for (const attribute of list.getChildren('Attribute')) {
      const [name, value] = Array.from(childrenOf(attribute), (part) => [...childrenOf(part)][0]);
      const [key, written] = [idText(this.text, name), idText(this.text, value)];
      const isHtml = value.name === 'HTMLString';
      const text = isHtml ? htmlText(written) : written;
      // A label is unescaped later, once its element is known.
      settings.set(key, isHtml && key === 'label' ? escapeLabel(text) : text);
    }
  }
}
