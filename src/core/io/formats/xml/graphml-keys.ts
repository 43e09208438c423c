import type { Target } from '../../../data/graph.js';
import { textVisitor, type Attributes, type Visitor } from './document.js';
import type { XmlGraphBuilder, Key } from './builder.js';
import type { Fields } from './fields.js';
import { asText, hexColor, parserFor } from './values.js';
import { graphicsVisitor } from './yed.js';

/** Names that hold numbers even where a writer types everything as a string. */
const NUMERIC_NAMES = ['x', 'y', 'weight'];
const YFILES_NAME = /^(?:Node|Edge)(?:Labels|Geometry|Style|ViewState)$/;

type Domain = 'node' | 'edge' | 'hyperedge';

interface Declaration {
  readonly name: string;
  readonly type?: string;
  readonly isGraphics: boolean;
}

/** GraphML's <key> elements, and the <data> that refers to them. */
export class Keys {
  hasGraphics = false;
  /** By domain and id: some writers use one id for a key of nodes and another of edges. */
  private readonly declarations = new Map<string, Declaration>();
  private readonly bound = {
    nodes: new Map<string, Key | null>(),
    edges: new Map<string, Key | null>(),
  };
  private isOsmnx = false;

  constructor(private readonly builder: XmlGraphBuilder) {}

  declare(attributes: Attributes): Visitor {
    const { builder } = this;
    const id = builder.xml.required(attributes, 'id');
    const domain = attributes.for?.toLowerCase() ?? 'all';
    const name = attributes['attr.name'] ?? id;
    const list = attributes['attr.list'];
    const type = list ? `list${list}` : attributes['attr.type'];
    const isGraphics =
      attributes['yfiles.type'] !== undefined || (type === undefined && YFILES_NAME.test(name));
    const declaration = { name, type, isGraphics };
    this.declarations.set(`${domain} ${id}`, declaration);
    if (!this.declarations.has(`any ${id}`)) this.declarations.set(`any ${id}`, declaration);
    this.isOsmnx ||= domain === 'graph' && name === 'crs';

    const setDefault = (text: string) => {
      if (type === undefined && text.trim() === '') return;
      for (const each of ['node', 'edge'] as const) {
        const key = (domain === each || domain === 'all') && this.find(each, id);
        if (key) key.field.fallback = builder.parse(key, text);
      }
    };
    return { child: (child) => (child === 'default' ? textVisitor(setDefault) : undefined) };
  }

  /** Visits a <data> of the node or edge in `row`. A hyperedge is kept as a node. */
  data(domain: Domain, row: number, attributes: Attributes): Visitor {
    const { builder } = this;
    const key = this.find(domain, builder.xml.required(attributes, 'key'));
    if (key) return textVisitor((text) => key.field.set(row, builder.parse(key, text)));
    this.hasGraphics = true;
    return graphicsVisitor(builder, builder[targetOf(domain)], row);
  }

  /** Applies the conventions of the programs that write GraphML. */
  finish(counts: Record<Target, number>): void {
    for (const target of ['nodes', 'edges'] as const) {
      for (const key of this.bound[target].values()) {
        if (key?.parse !== asText) continue;
        key.field.inferred ||= this.isOsmnx || NUMERIC_NAMES.includes(key.name);
      }
      joinColor(this.builder[target], counts[target]);
    }
  }

  /** Null for yEd's graphics. */
  private find(domain: Domain, id: string): Key | null {
    const target = targetOf(domain);
    let key = this.bound[target].get(id);
    if (key === undefined) this.bound[target].set(id, (key = this.bind(domain, id)));
    return key;
  }

  private bind(domain: Domain, id: string): Key | null {
    const declared = [domain, 'all', 'any']
      .map((scope) => this.declarations.get(`${scope} ${id}`))
      .find(Boolean);
    if (declared?.isGraphics) return null;
    const name = declared?.name ?? id;
    const field = this.builder[targetOf(domain)].declared(name);
    field.inferred ||= !declared;
    return { name, field, parse: parserFor(declared?.type) };
  }
}

function targetOf(domain: Domain): Target {
  return domain === 'edge' ? 'edges' : 'nodes';
}

/** Gephi writes a colour as three attributes, and black for all where none was chosen. */
function joinColor(fields: Fields, count: number): void {
  const parts = ['r', 'g', 'b'].flatMap((name) => {
    const field = fields.declaredFields.get(name);
    return field?.isUsed ? [field.spread(count)] : [];
  });
  if (parts.length < 3 || parts.every((part) => part.every((byte) => !byte))) return;
  for (let row = 0; row < count; row++) {
    const color = hexColor(parts.map((part) => part[row] ?? NaN));
    if (color) fields.own('color').set(row, color);
  }
}
